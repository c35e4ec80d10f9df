// Macs have arm64 processors and build with clang, so this does too, and runs the result under QEMU.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findProgram } from '../../scripts/tooling/run.js';
import { buildBackEnd } from '../../testing/native/build.ts';
import { EmulatedBackend } from '../../testing/native/emulated-backend.ts';
import { expectStatedErrors } from '../../testing/native/math-errors.ts';
import { largestDifference, premultiplied } from '../../testing/raster.ts';
import { render } from '../../testing/render.ts';
import { exampleGraphsOf, KERNEL_FILTERS } from '../../testing/sample-graphs.ts';
import { CpuBackend } from '../../src/engine/backends/cpu.ts';

const TOOLS = ['clang++', 'aarch64-linux-gnu-g++', 'qemu-aarch64'];
const command = ['clang++', '--target=aarch64-linux-gnu', '-static'];

describe.skipIf(!TOOLS.every((name) => findProgram([name])))(
  `arm64, given ${TOOLS.join(', ')}`,
  () => {
    let folder, backend;
    beforeAll(async () => {
      folder = mkdtempSync(join(tmpdir(), 'tintype-test-'));
      const program = await buildBackEnd({ command, rim: 'testing/native/run-passes.cc' }, folder);
      backend = new EmulatedBackend('qemu-aarch64', program);
    });
    afterAll(() => rmSync(folder, { recursive: true, force: true }));

    test('each polynomial keeps to its stated error', () =>
      expectStatedErrors(folder, command, ['qemu-aarch64']));

    test.each(KERNEL_FILTERS)(
      '$name gives the pixels that its shader gives here',
      async (filter) => {
        for (const graph of exampleGraphsOf(filter)) {
          const expected = await render(graph, { backend: new CpuBackend({ asWritten: true }) });
          const result = await render(graph, { backend });
          expect(largestDifference(premultiplied(result), premultiplied(expected))).toBeLessThan(
            0.25,
          );
        }
      },
    );
  },
);
