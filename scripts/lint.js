import { join } from 'node:path';
import { findFolderCycles } from './tooling/folder-cycles.js';
import { checkRenderer } from './tooling/renderer-rules.js';
import { ROOT, run } from './tooling/run.js';

const cycles = findFolderCycles(join(ROOT, 'src'));
for (const cycle of cycles) console.error(['Folders import each other:', ...cycle].join('\n  '));

const faults = checkRenderer(join(ROOT, 'src/renderer'));
for (const fault of faults) console.error(`src/renderer/${fault}`);

process.exitCode =
  run(['oxlint', '--deny-warnings']) && cycles.length + faults.length === 0 ? 0 : 1;
