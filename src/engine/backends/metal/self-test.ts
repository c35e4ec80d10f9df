import { IDENTITY } from '../../../core/color/matrix.ts';
import { flatMaskOver } from '../../../core/operations/fill.ts';
import { gaussian } from '../../../core/operations/gaussian.ts';
import { coverage, mapPicture } from '../../../core/operations/picture.ts';
import { sourcePicture } from '../../../core/operations/source.ts';
import { variableBox } from '../../../core/operations/variable-box.ts';
import type { Pixels } from '../../../core/pixels.ts';
import type { Lowered } from '../../../core/plan/lower.ts';
import { RenderQueue } from '../../render/render-queue.ts';
import type { Backend } from '../backend.ts';
import { largestCodeDifference, testCard } from '../comparison.ts';
import { MetalFailure } from './failure.ts';

/** It has fused steps, sampled reads, a table, line kernels and reused memory. */
function subject(): Lowered {
  const curves = Float32Array.from({ length: 256 }, (_, code) => (code / 255) ** 2);
  const pixels = { ...testCard(67, 45), color: { curves, toWorking: IDENTITY } };
  const source = sourcePicture({ key: 'test card', pixels }, 1);
  const amount = coverage(flatMaskOver(source, 0.5));
  const picture = mapPicture(source, 'working', (value) =>
    variableBox(gaussian(value, 1), amount, 3),
  );
  return { picture, owners: new Map(), results: new Set(), dropped: new Map() };
}

async function renderOn(backend: Backend): Promise<Pixels> {
  const encoding = { profile: 'display-p3', depth: 8, alpha: 'always' } as const;
  const queue = new RenderQueue(backend, 2 ** 24);
  const frame = await queue.render(subject(), { label: 'Self-test', encoding });
  await queue.clear();
  return frame;
}

/** Throws unless both back ends make the same small picture, to within rounding. */
export async function selfTest(metal: Backend, cpu: Backend): Promise<void> {
  const difference = largestCodeDifference(await renderOn(metal), await renderOn(cpu));
  if (difference > 1) {
    throw new MetalFailure(`Metal drew its test picture wrongly, by ${difference} in 255.`);
  }
}
