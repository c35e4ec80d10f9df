import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ALL_KERNELS } from '../src/core/codegen/all-kernels.ts';
import { metalSourceOf } from '../src/core/codegen/metal-source.ts';
import { readShader, SHADER_FOLDER } from '../src/engine/backends/shader-files.ts';
import { hasClang } from '../testing/metal/clang.ts';
import { strictErrorsOf } from '../testing/metal/metal-as-cpp.ts';
import { passOfKernel } from '../testing/metal/pass-of-kernel.ts';
import { lintShader } from '../testing/metal/subset-lint.ts';

const FILES = readdirSync(SHADER_FOLDER, { recursive: true, encoding: 'utf8' }).filter((path) =>
  path.endsWith('.metal'),
);

describe('the lint', () => {
  it('finds nothing in any shader', () => {
    const found = FILES.flatMap((path) =>
      lintShader(readShader(path)).map((at) => `${path}:${at}`),
    );
    expect(FILES).toContain('light/exposure.metal');
    expect(found).toEqual([]);
  });

  it.each([
    ['  double sum = 0.0f;', '64-bit'],
    ['  return std::max(a, b);', 'library'],
    ['  return __builtin_sqrtf(a);', 'library'],
    ['  threadgroup float row[8];', 'share'],
    ['  return a * 0.5;', 'needs an f'],
    ['  return a * 1e-3;', 'needs an f'],
    ['inline void swap(float& a) {}', 'address space'],
    ['inline float first(const float* a) {}', 'address space'],
    ['  float half = 0.5f;', 'reserves'],
    ['  static float total;', 'does not have'],
    ['  auto twice = [](float a) { return a + a; };', 'lambdas'],
    ['const float GAIN = 2.0f;', 'must be `constant`'],
    ['constexpr int TAPS[2] = {1, 2};', 'must be `constant`'],
    ['  constant float GAIN = 2.0f;', 'cannot be `constant`'],
    ['inline float4 smoothstep(float4 a) {}', 'hide'],
  ])('rejects %s', (mistake, complaint) => {
    expect(lintShader(`// A double, 0.5.\n${mistake}\n`)).toEqual([
      expect.stringMatching(new RegExp(`^2: .*${complaint}`)),
    ]);
  });
});

describe.skipIf(!hasClang)('clang, with real address spaces,', () => {
  it('accepts the source of every kernel', () => {
    const sources = ALL_KERNELS.map((kernel) => metalSourceOf(passOfKernel(kernel), readShader));
    expect(strictErrorsOf(sources)).toBe('');
  });

  it('finds no name defined by two shaders, since any two may meet in a pass', () => {
    const [pass, ...others] = ALL_KERNELS.map(passOfKernel);
    const includes = others.map(({ steps }) => `#include "${steps[0].kernel.shader}"\n`).join('');
    const withAll = (path) =>
      readShader(path) + (path === pass.steps[0].kernel.shader ? includes : '');
    expect(strictErrorsOf([metalSourceOf(pass, withAll)])).toBe('');
  });

  it.each([
    ['constant ExposureParams& p', 'const ExposureParams& p', 'address space'],
    ['constant ExposureParams& p', 'device const ExposureParams& p', 'address space'],
    ['<device ushort*>', '<ushort*>', 'not allowed'],
    ['exp2(p.ev)', 'exp2(1)', 'ambiguous'],
    ['float second =', 'int second =', 'floating-point'],
    ['if (layout.depth == 8)', 'if (int depth = layout.depth; depth == 8)', 'C++17'],
  ])('refuses %s changed to %s', (right, wrong, error) => {
    const exposure = ALL_KERNELS.find(({ name }) => name === 'exposure');
    const source = metalSourceOf(passOfKernel(exposure), readShader);
    expect(strictErrorsOf([source.replace(right, wrong)])).toContain(error);
  });
});
