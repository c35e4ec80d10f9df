import { it } from 'vitest';
import { expectFormula, held, onClamped, onEncoded } from '../../../../testing/color-checks.ts';
import { seededRandom } from '../../../../testing/raster.ts';
import { cubeText, lookUp } from '../../../../testing/references/lut.ts';
import { providingLut } from '../../../../testing/render.ts';
import { parseCube } from '../../lut/cube.ts';

const path = 'look.cube';
const holding = (text: string) => ({ providers: [providingLut(parseCube(text, path))] });

it('interpolates a cube tetrahedrally, and adds back what lies beyond it', () => {
  const random = seededRandom(3);
  const rows = Array.from({ length: 4 ** 3 }, () => [random(), random(), random()]);
  const text = ['LUT_3D_SIZE 4', ...rows.map((row) => row.join(' '))].join('\n');
  return expectFormula(
    'lut',
    { path },
    onClamped((color) => lookUp(rows, color)),
    holding(text),
  );
});

it('spreads each curve over its own domain', () =>
  expectFormula(
    'lut',
    { path },
    onEncoded(([r, g, b]) => [
      r + held(r),
      g / 2 + Math.min(g, 0) / 2,
      held(2 * b - 0.5) + b - held(b),
    ]),
    holding('LUT_1D_SIZE 2\nDOMAIN_MIN 0 0 0.25\nDOMAIN_MAX 1 2 0.75\n0 0 0\n2 1 1'),
  ));

it('passes through the shaper and then the cube, each over its range', () => {
  const header = 'LUT_1D_SIZE 3\nLUT_1D_INPUT_RANGE -1 3\nLUT_3D_INPUT_RANGE 0 2';
  const text = cubeText(2, ([r, g, b]) => [b, r, g], `${header}\n0 0 0\n1.5 1.5 1.5\n2 2 2`);
  const shaped = (x: number) => (x < 1 ? 0.75 * (x + 1) : 1.25 + x / 4) / 2;
  return expectFormula(
    'lut',
    { path },
    onEncoded(([r, g, b]) => [b, r, g].map(shaped)),
    holding(text),
  );
});

it('changes nothing as an identity that reaches beyond 0 and 1', () =>
  expectFormula(
    'lut',
    { path },
    (color) => color,
    holding(cubeText(4, (color) => color.map((x) => 3 * x - 1), 'LUT_3D_INPUT_RANGE -1 2')),
  ));
