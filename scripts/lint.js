import { join } from 'node:path';
import { findFolderCycles } from './tooling/folder-cycles.js';
import { ROOT, run } from './tooling/run.js';

const cycles = ['core', 'engine', 'service'].flatMap((layer) =>
  findFolderCycles(join(ROOT, 'src', layer)),
);
for (const cycle of cycles) console.error(['Folders import each other:', ...cycle].join('\n  '));

process.exitCode = run(['oxlint', '--deny-warnings']) && cycles.length === 0 ? 0 : 1;
