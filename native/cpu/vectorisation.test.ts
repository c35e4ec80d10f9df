// A colour kernel that falls out of vector form is several times slower, and nothing else shows it.

import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findProgram } from '../../scripts/tooling/run.js';
import { ALL_KERNELS } from '../../src/core/codegen/all-kernels.ts';
import { cpuSources } from '../../src/core/codegen/cpu-entry-points.ts';
import { compile, gypFlags } from '../../testing/native/build.ts';
import { useScratchFolder } from '../../testing/scratch-folder.ts';

const scratch = useScratchFolder();

/** Those that take one pixel from each input, and perhaps a table. */
const COLOR_KERNELS = ALL_KERNELS.filter(
  ({ inputs, tuned }) =>
    !tuned && Object.values(inputs).every((type) => /^float|^Table/.test(type)),
);

const COMPILERS = [
  {
    name: 'g++ for AVX2',
    command: [
      'x86_64-linux-gnu-g++',
      ...gypFlags('avx2_flags'),
      '-fopt-info-vec-optimized-missed',
      // Or of two kernels with the same code, only one would be reported.
      '-fno-ipa-icf',
    ],
    vectorised: 'optimized: loop vectorized',
    missed: "missed: couldn't vectorize loop",
  },
  {
    name: 'clang for Apple silicon',
    command: [
      'clang++',
      '--target=arm64-apple-macos13',
      '-Rpass=loop-vectorize',
      '-Rpass-missed=loop-vectorize',
    ],
    vectorised: 'remark: vectorized loop',
    missed: 'remark: loop not vectorized',
  },
];

/** The entry points of `kernels` as one file, which compiles faster than many. */
function sourceOf(kernels) {
  const own = [...cpuSources(kernels)].filter(([name]) => name.endsWith('.cc'));
  const joined = own.map(([, text]) => text.replaceAll('"../', '"')).join('');
  const shared = joined.replaceAll(/inline namespace \w+/g, 'namespace all');
  return `namespace tintype::checked { inline namespace all {} }\n${shared}`;
}

/** The kernels whose loop, or any copy of it for another choice, the report does not pass. */
async function scalarKernelsIn(source, { command, vectorised, missed }) {
  writeFileSync(scratch('kernels.cc'), source);
  const flags = [...gypFlags('kernel_flags'), '-DTINTYPE_ISA=checked', '-Inative/cpu/generated'];
  const report = await compile([
    ...command,
    ...flags,
    '-S',
    scratch('kernels.cc'),
    '-o',
    scratch('out.s'),
  ]);
  return source.split('\n').flatMap((text, index) => {
    const kernel = /FOR_EACH_LANE.*out\.set\(i, \w+\((\w+)/.exec(text)?.[1];
    const says = (words) => new RegExp(`kernels.cc:${index + 1}:\\d+: ${words}`).test(report);
    return kernel && (says(missed) || !says(vectorised)) ? [kernel] : [];
  });
}

/** A loop that cannot be vectorised, which shows that the report is being understood. */
const CONTROL = `
float opaque(float);
void run_control(tintype::Call& call) {
  const tintype::checked::Outputs out(call);
  using tintype::kLanes;
  FOR_EACH_LANE(i, call.count) out.set(i, float(opaque(i)));
}`;

for (const compiler of COMPILERS) {
  test.skipIf(!findProgram([compiler.command[0]]))(
    `${compiler.name} vectorises every colour kernel`,
    async () => {
      expect(COLOR_KERNELS.length).toBeGreaterThan(40);
      expect(await scalarKernelsIn(sourceOf(COLOR_KERNELS) + CONTROL, compiler)).toEqual([
        'opaque',
      ]);
    },
  );
}
