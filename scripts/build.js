import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './tooling/run.js';
import { whenChanged } from './tooling/stamps.js';

const NODE_LAYERS = ['core', 'engine', 'service', 'main', 'web', 'cli'];
const SETTINGS = ['package-lock.json', 'tsconfig.base.json'];

function compileForNode() {
  const inputs = [...SETTINGS, 'tsconfig.node.json', ...NODE_LAYERS.map((layer) => `src/${layer}`)];
  return whenChanged({ name: 'node', inputs, output: 'dist/engine/index.js' }, () => {
    // tsc leaves behind what it made from a file that has since gone.
    for (const layer of NODE_LAYERS)
      rmSync(join(ROOT, 'dist', layer), { recursive: true, force: true });
    return run(['tsc', '--project', 'tsconfig.node.json', '--noCheck']);
  });
}

/**
 * @param {'command' | 'preload' | 'renderer'} name
 * @param {string} entry
 * @param {readonly string[]} [layers]
 */
function bundle(name, entry, layers = ['core', name]) {
  const inputs = [...SETTINGS, 'vite.config.ts', ...layers.map((layer) => `src/${layer}`)];
  return whenChanged({ name, inputs, output: `dist/${name}/${entry}` }, () =>
    run(['vite', 'build', '--mode', name, '--logLevel', 'warn'], {
      env: { NODE_ENV: 'production' },
    }),
  );
}

const built =
  compileForNode() &&
  bundle('command', 'index.js', NODE_LAYERS) &&
  bundle('preload', 'index.cjs') &&
  bundle('renderer', 'index.html') &&
  run([process.execPath, 'scripts/build-native.js']);

process.exitCode = built ? 0 : 1;
