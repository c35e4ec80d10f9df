// `npm run bench [-- NAME...]`. docs/performance.md has the method and the current figures.

import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { hasSampleData, samplePath } from '../testing/sample-data.ts';
import type { Benchmark } from './benchmark.ts';
import { exporting } from './export.ts';
import { previews } from './previews.ts';
import { sliderDrag } from './slider-drag.ts';

const BENCHMARKS: Record<string, Benchmark> = { previews, export: exporting, drag: sliderDrag };

/** A sample photo, or else smooth coloured noise of the same size. */
async function photoOf(
  name: string,
  width: number,
  height: number,
  scratch: string,
): Promise<string> {
  if (hasSampleData) return samplePath('photos', name);
  const noise = { type: 'gaussian', mean: 120, sigma: 60 } as const;
  const create = {
    width: width / 16,
    height: height / 16,
    channels: 3,
    background: 'black',
    noise,
  } as const;
  const small = await sharp({ create }).png().toBuffer();
  await sharp(small).resize(width, height).toFile(join(scratch, name));
  return join(scratch, name);
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const scratch = mkdtempSync(join(tmpdir(), 'tintype-bench-'));
try {
  const photo = await photoOf('sunset_pier.jpg', 5472, 3648, scratch);
  const largePhoto = await photoOf('portrait_bar.jpg', 6000, 4000, scratch);
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}, ${hasSampleData ? 'sample photos' : 'generated pictures'}\n`,
  );
  for (const name of chosen) {
    const benchmark = BENCHMARKS[name];
    if (!benchmark) throw new Error(`The benchmarks are ${Object.keys(BENCHMARKS).join(', ')}.`);
    for (const { work, measured, target, met } of await benchmark({ photo, largePhoto, scratch })) {
      console.log(`${work}\n  ${measured} (target: ${target}; ${met ? 'met' : 'MISSED'})`);
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}
