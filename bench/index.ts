// `npm run bench [-- NAME... --photo FILE]`. docs/performance.md has the method and the figures.

import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import sharp from 'sharp';
import { Engine } from '../src/engine/index.ts';
import { hasSampleData, samplePath } from '../testing/sample-data.ts';
import type { Benchmark, Finding, Workbench } from './benchmark.ts';
import { batch } from './batch.ts';
import { blurs } from './blurs.ts';
import { colors } from './colors.ts';
import { exportPeers } from './export-peers.ts';
import { exporting } from './export.ts';
import { filters } from './filters.ts';
import { focusStack } from './focus-stack.ts';
import { firstPixels } from './first-pixels.ts';
import { autosave } from './autosave.ts';
import { kernel } from './kernel.ts';
import { largeExport } from './large-export.ts';
import { liquify } from './liquify.ts';
import { longGraph } from './long-graph.ts';
import { QUALITY } from './quality.ts';
import { sliderDrag } from './slider-drag.ts';
import { longStack, stacking } from './stack.ts';
import { startUp } from './start-up.ts';
import { video } from './video.ts';

const BENCHMARKS: Record<string, Benchmark> = {
  colors,
  'long-graph': longGraph,
  blurs,
  kernel,
  liquify,
  filters,
  export: exporting,
  'export-peers': exportPeers,
  'large-export': largeExport,
  batch,
  keeping: autosave,
  video,
  'first-pixels': firstPixels,
  stack: stacking,
  'long-stack': longStack,
  focus: focusStack,
  drag: sliderDrag,
  'start-up': startUp,
  ...QUALITY,
};

/** Smooth coloured noise. */
async function drawPhoto(width: number, height: number, path: string): Promise<string> {
  const noise = { type: 'gaussian', mean: 120, sigma: 60 } as const;
  const size = { width: width / 16, height: height / 16 };
  const small = await sharp({ create: { ...size, channels: 3, background: 'black', noise } })
    .png()
    .toBuffer();
  await sharp(small).resize(width, height).toFile(path);
  return path;
}

async function workbenchIn(scratch: string, given: string | undefined): Promise<Workbench> {
  const photoOf = async (name: string, width: number, height: number): Promise<string> =>
    given ??
    (hasSampleData ? samplePath('photos', name) : drawPhoto(width, height, join(scratch, name)));
  const engine = await Engine.create();
  await engine.close();
  return {
    photo: await photoOf('sunset_pier.jpg', 5472, 3648),
    largePhoto: await photoOf('portrait_bar.jpg', 6000, 4000),
    backends: [...new Set(['cpu', engine.status.name] as const)],
    scratch,
  };
}

function print({ work, measured, target, met }: Finding): void {
  const verdict = target ? ` (target: ${target}; ${met ? 'met' : 'MISSED'})` : '';
  console.log(`${work}\n  ${measured}${verdict}`);
}

/** `quality` stands for every `quality/NAME`. */
function named(name: string): Benchmark[] {
  const found = Object.entries(BENCHMARKS).filter(([key]) => `${key}/`.startsWith(`${name}/`));
  if (found.length > 0) return found.map(([, benchmark]) => benchmark);
  throw new Error(`The benchmarks are ${Object.keys(BENCHMARKS).join(', ')}.`);
}

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { photo: { type: 'string' } },
});
const chosen = positionals.length > 0 ? positionals.flatMap(named) : Object.values(BENCHMARKS);
const given = values.photo && resolve(process.env['INIT_CWD'] ?? '.', values.photo);

const scratch = mkdtempSync(join(tmpdir(), 'tintype-bench-'));
try {
  const workbench = await workbenchIn(scratch, given);
  const pictures = given ?? (hasSampleData ? 'sample photos' : 'generated pictures');
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}, ${pictures}\n`);
  for (const benchmark of chosen) (await benchmark(workbench)).forEach(print);
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}
