import { execFileSync, spawnSync } from 'node:child_process';
import { openSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { serialize } from 'node:v8';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/tooling/run.js';
import { CpuBackend, toAddonPass } from '../../src/engine/backends/cpu.ts';
import { buildBackEnd } from '../../testing/native/build.ts';
import { render } from '../../testing/render.ts';
import { exampleGraphsOf, KERNEL_FILTERS } from '../../testing/sample-graphs.ts';
import { useScratchFolder } from '../../testing/scratch-folder.ts';

const scratch = useScratchFolder();
const ROUNDS = 60;

/** One pass for each sequence of kernels that the catalogue's examples run. */
async function soundPasses() {
  const passes = new Map();
  class Recording extends CpuBackend {
    async run(label, bound) {
      const time = await super.run(label, bound);
      for (const pass of bound.map(toAddonPass))
        passes.set(pass.steps.map(({ kernel }) => kernel).join(), serialize(pass));
      return time;
    }
  }
  const options = { backend: new Recording(), region: { x: 3, y: 2, width: 40, height: 6 } };
  for (const graph of KERNEL_FILTERS.flatMap(exampleGraphsOf)) await render(graph, options);
  return [...passes.values()];
}

test.skipIf(process.platform !== 'linux')(
  'a spoilt pass is refused or harmless, under AddressSanitizer',
  async () => {
    const headers = [
      join(dirname(process.execPath), '../include/node'),
      'node_modules/node-addon-api',
    ];
    const command = [
      'g++',
      '-fsanitize=address',
      '-shared',
      '-fPIC',
      '-g1',
      '-DNAPI_CPP_EXCEPTIONS',
      ...headers.map((folder) => `-I${folder}`),
    ];
    const addon = await buildBackEnd(
      { command, kernelFlags: ['-O1'], rim: 'native/cpu/addon.cc' },
      scratch(),
    );
    const passes = await soundPasses();
    writeFileSync(scratch('passes'), serialize(passes));

    const script = join(ROOT, 'testing/native/spoil-passes.js');
    const { status, stderr } = spawnSync(
      process.execPath,
      [script, addon, scratch('passes'), ROUNDS],
      {
        env: {
          LD_PRELOAD: String(execFileSync('g++', ['-print-file-name=libasan.so'])).trim(),
          ASAN_OPTIONS: 'detect_leaks=0',
        },
        stdio: ['ignore', openSync(scratch('log'), 'w'), 'pipe'],
        timeout: 600_000,
      },
    );
    const lastLine = readFileSync(scratch('log'), 'utf8').trim().split('\n').at(-1);
    expect(status, `${lastLine}\n${stderr}`).toBe(0);
    const { ran, refused } = JSON.parse(lastLine);
    expect(Math.min(ran, refused)).toBeGreaterThan((passes.length * ROUNDS) / 10);
  },
);
