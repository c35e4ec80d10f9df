import { IDENTITY } from '../../../core/color/matrix.ts';
import { flatMaskOver } from '../../../core/operations/fill.ts';
import { gaussian } from '../../../core/operations/gaussian.ts';
import { coverage, mapPicture, type Picture } from '../../../core/operations/picture.ts';
import { sourcePicture } from '../../../core/operations/source.ts';
import { variableBox } from '../../../core/operations/variable-box.ts';
import type { Pixels } from '../../../core/pixels.ts';
import type { Lowered } from '../../../core/plan/lowered.ts';
import { RenderQueue } from '../../render/render-queue.ts';
import type { Backend } from '../../render/backend.ts';
import { largestCodeDifference, testCard } from '../comparison.ts';
import { MetalFailure } from '../metal-failure.ts';

/** The milliseconds that each back end takes for one frame, until its pixels are read back. */
export interface FrameTimes {
  readonly metal: number;
  readonly cpu: number;
}

const REQUEST = {
  label: 'Self-test',
  encoding: { profile: 'display-p3', depth: 8, alpha: 'always' },
} as const;

/** A GPU takes a few frames to leave its idle clock. A slow back end is not kept at it. */
const TIMING = { frames: 10, milliseconds: 300 };

function cardOf(width: number, height: number): Picture {
  const curves = Float32Array.from({ length: 256 }, (_, code) => (code / 255) ** 2);
  const pixels = { ...testCard(width, height), color: { curves, toWorking: IDENTITY } };
  return sourcePicture({ key: 'test card', pixels }, 1);
}

function loweredOf(picture: Picture): Lowered {
  return { picture, owners: new Map(), results: new Set(), dropped: new Map() };
}

/** It has fused steps, sampled reads, a table, line kernels and reused memory. */
async function drawCard(backend: Backend): Promise<Pixels> {
  const card = cardOf(67, 45);
  const amount = coverage(flatMaskOver(card, 0.5));
  const picture = mapPicture(card, 'working', (value) =>
    variableBox(gaussian(value, 1), amount, 3),
  );
  const queue = new RenderQueue(backend, 2 ** 24);
  const frame = await queue.render(loweredOf(picture), REQUEST);
  await queue.clear();
  return frame;
}

/** The best of a few frames of a drag, whose passes mostly move memory, as everyday edits do. */
async function timeFrame(backend: Backend): Promise<number> {
  const lowered = loweredOf(mapPicture(cardOf(1280, 800), 'working', (all) => gaussian(all, 1)));
  const queue = new RenderQueue(backend, 2 ** 28);
  const frame = async (): Promise<number> => {
    const { began } = await queue.render(lowered, { ...REQUEST, view: 'drag', fromScratch: true });
    return performance.now() - began;
  };
  // The first also uploads the picture.
  const times = [await frame()];
  const deadline = performance.now() + TIMING.milliseconds;
  do times.push(await frame());
  while (times.length < TIMING.frames && performance.now() < deadline);
  await queue.clear();
  return Math.min(...times);
}

/** Throws unless both back ends make the same small picture, to within rounding. Then times them. */
export async function selfTest(metal: Backend, cpu: Backend): Promise<FrameTimes> {
  const difference = largestCodeDifference(await drawCard(metal), await drawCard(cpu));
  if (difference > 1) {
    throw new MetalFailure(`Metal drew its test picture wrongly, by ${difference} in 255.`);
  }
  return { metal: await timeFrame(metal), cpu: await timeFrame(cpu) };
}
