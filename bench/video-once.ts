// One export of a clip in a process of its own, so that its peak memory is its own.

import { Engine } from '../src/engine/index.ts';
import { colorEdits, documentOf } from './edits.ts';
import type { ExportCost } from './export-once.ts';
import { peakBytes } from './peak-memory.js';

const [input = '', output = ''] = process.argv.slice(2);
const start = performance.now();
await (await Engine.create()).exportClip(documentOf(input, colorEdits()), output, { force: true });
const cost: ExportCost = {
  milliseconds: performance.now() - start,
  peakBytes: peakBytes(),
};
console.log(JSON.stringify(cost));
