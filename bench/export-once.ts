// One export in a process of its own, so that its peak memory is its own. Prints what it took.

import { availableParallelism } from 'node:os';
import sharp from 'sharp';
import { DEFAULT_QUALITY } from '../src/core/export-options.ts';
import { Engine } from '../src/engine/index.ts';
import { colorEdits, documentOf, sharpColorEdits } from './edits.ts';
import { peakBytes } from './peak-memory.js';

export interface ExportCost {
  readonly milliseconds: number;
  readonly peakBytes: number;
}

const AS_OURS = { quality: DEFAULT_QUALITY, chromaSubsampling: '4:4:4', optimiseCoding: false };

const [contender, input = '', output = ''] = process.argv.slice(2);
const start = performance.now();
if (contender === 'floor') {
  // Decoding and encoding alone, with the encoder set as ours is.
  const { data, info } = await sharp(input).raw().toBuffer({ resolveWithObject: true });
  await sharp(data, { raw: info }).jpeg(AS_OURS).toFile(output);
} else if (contender === 'sharp') {
  sharp.concurrency(availableParallelism());
  await sharpColorEdits(sharp(input)).sharpen({ sigma: 1 }).jpeg(AS_OURS).toFile(output);
} else {
  const document = documentOf(input, [...colorEdits(), ['sharpen', { sigma: 1 }]]);
  await (await Engine.create()).export(document, output, { force: true });
}
const cost: ExportCost = {
  milliseconds: performance.now() - start,
  peakBytes: peakBytes(),
};
console.log(JSON.stringify(cost));
