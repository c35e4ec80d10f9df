import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { Engine } from '../src/engine/index.ts';
import type { TintypeDocument } from '../src/engine/index.ts';
import { ms, times } from './benchmark.ts';
import type { Finding, Workbench } from './benchmark.ts';
import { colorEdits, documentOf, sharpColorEdits } from './edits.ts';
import { race } from './timing.ts';

const RAW = { width: 1920, height: 1080, channels: 3 } as const;

function variableBlur(path: string, shape: string, radius: number, nudge: number): TintypeDocument {
  // The exposure moves, so that nothing of the blur is cached from one frame to the next.
  const base = documentOf(path, colorEdits(nudge).slice(0, 1));
  const mask = {
    id: 'mask',
    type: 'radial-mask',
    params: { inner: 200, outer: 800 },
    inputs: { image: 'photo' },
  };
  const blur = {
    id: 'blur',
    type: 'variable-blur',
    params: { shape, radius },
    inputs: { image: base.output, mask: 'mask' },
  };
  return { ...base, nodes: [...base.nodes, mask, blur], output: 'blur' };
}

/** Re-rendering at 1920 × 1080 into display pixels, from the call to the pixels in hand. */
export async function previews({ photo, scratch }: Workbench): Promise<Finding[]> {
  // On Linux sharp uses one thread unless it is told otherwise.
  sharp.concurrency(availableParallelism());
  const path = join(scratch, 'preview.png');
  const pixels = await sharp(photo).resize(RAW.width, RAW.height).removeAlpha().raw().toBuffer();
  await sharp(pixels, { raw: RAW }).png({ compressionLevel: 1 }).toFile(path);
  const engine = await Engine.create();

  const color = await race(
    {
      ours: (round) => engine.render(documentOf(path, colorEdits(round))),
      sharp: () =>
        sharpColorEdits(sharp(pixels, { raw: RAW }))
          .raw()
          .toBuffer(),
    },
    { rounds: 21, warmUp: 3 },
  );
  const findings: Finding[] = [
    {
      work: 'Exposure, contrast, saturation and selective HSL at 1080p',
      measured: `${ms(color.ours)}; sharp ${ms(color.sharp)}; ${times(color.sharp / color.ours)} as fast`,
      target: 'at least 3×',
      met: color.sharp >= 3 * color.ours,
    },
  ];

  for (const shape of ['gaussian', 'box']) {
    const { narrow, wide } = await race(
      {
        narrow: (round) => engine.render(variableBlur(path, shape, 20, 2 * round)),
        wide: (round) => engine.render(variableBlur(path, shape, 200, 2 * round + 1)),
      },
      { rounds: 11, warmUp: 2 },
    );
    findings.push({
      work: `Variable blur (${shape}) at 1080p, radius 200 against 20`,
      measured: `${ms(wide)} against ${ms(narrow)}; ${times(wide / narrow)}`,
      target: 'at most 1.5×',
      met: wide <= 1.5 * narrow,
    });
  }
  await engine.close();
  return findings;
}
