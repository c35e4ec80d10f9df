import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './tooling/run.js';

/** @type {{ references: { path: string }[] }} */
const { references } = JSON.parse(readFileSync(join(ROOT, 'tsconfig.json'), 'utf8'));
const results = references.map(({ path }) => run(['tsc', '--project', path, '--noEmit']));

process.exitCode = results.every(Boolean) ? 0 : 1;
