import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './tooling/run.js';
import { whenChanged } from './tooling/stamps.js';

const COMMON_INPUTS = ['package-lock.json', 'tsconfig.base.json', 'src/core'];

/** @type {readonly (import('./tooling/stamps.js').Step & { command: [string, ...string[]] })[]} */
const STEPS = [
  {
    name: 'node',
    inputs: [
      ...COMMON_INPUTS,
      'tsconfig.node.json',
      'src/engine',
      'src/service',
      'src/main',
      'src/web',
      'src/cli',
    ],
    output: 'dist/core/errors.js',
    command: ['tsc', '--project', 'tsconfig.node.json', '--noCheck'],
  },
  {
    name: 'preload',
    inputs: [...COMMON_INPUTS, 'vite.config.ts', 'src/preload'],
    output: 'dist/preload/index.cjs',
    command: ['vite', 'build', '--mode', 'preload', '--logLevel', 'warn'],
  },
  {
    name: 'renderer',
    inputs: [...COMMON_INPUTS, 'vite.config.ts', 'src/renderer'],
    output: 'dist/renderer/index.html',
    command: ['vite', 'build', '--logLevel', 'warn'],
  },
];

const has = (/** @type {string} */ path) => existsSync(join(ROOT, path));

const built =
  STEPS.filter(({ name }) => name !== 'renderer' || has('src/renderer/index.html')).every((step) =>
    whenChanged(step, () => run(step.command)),
  ) &&
  (!has('scripts/build-native.js') || run([process.execPath, 'scripts/build-native.js']));

process.exitCode = built ? 0 : 1;
