import { expect, it } from 'vitest';
import { cubeText } from '../../../testing/references/lut.ts';
import { parseCube } from './cube.ts';

const plain = cubeText(3, (color) => color);
const parse = (text: string) => parseCube(text, 'look.cube');

it.each(
  Object.entries({
    'a byte-order mark and CRLF': `\uFEFF${plain.replaceAll('\n', '\r\n')}`,
    'tabs and indents': plain.replaceAll(' ', '\t').replaceAll('\n', ' \n  '),
    'comments anywhere': `# One\nTITLE "No. #2"\n${plain.replaceAll('\n', ' # Three\n')}`,
    'exponents and signs': plain.replaceAll('0.5', '+5E-1'),
    'decimal commas': plain.replaceAll('0.5', '0,5'),
    'commas between the numbers': plain.replaceAll(/(?<=\d) /g, ','),
    'keywords in lower case, or unknown': `LUT_GENERATOR Studio 4\n${plain.toLowerCase()}`,
  }),
)('reads the same table with %s', (_, text) => {
  expect(parse(text).cube).toEqual({
    size: 3,
    domain: { min: [0, 0, 0], max: [1, 1, 1] },
    entries: Float32Array.from(plain.trim().split(/\s+/).slice(2), Number),
  });
});

it('converts a table made for video levels to the full range', () => {
  const { curves } = parse(`LUT_1D_SIZE 2\nLUT_IN_VIDEO_RANGE\nLUT_OUT_VIDEO_RANGE\n0 0 0\n1 1 1`);
  const ends = [-64 / 876, 959 / 876].map((value) => expect.closeTo(value, 6));
  expect([curves?.domain.min[0], curves?.domain.max[0]]).toEqual(ends);
  expect([curves?.entries[0], curves?.entries[3]]).toEqual(ends);
});

it.each([
  ['its size calls for 27 rows and it has 26, so 1 row is missing', plain.replace('1 1 1\n', '')],
  ['its size calls for 27 rows and it has 29, so 2 rows are left over', `${plain}0 0 0\n0 0 0`],
  ['it has neither a LUT_1D_SIZE nor a LUT_3D_SIZE line', 'Dear Sir'],
  ['line 4 should have 3 numbers, but has 2', plain.replace('0.5 0 0', '0.5 0')],
  ['line 4 has "nan", which is no usable number', plain.replace('0.5 0 0', 'nan 0 0')],
  ['line 2 gives LUT_3D_SIZE again', `LUT_3D_SIZE 3\n${plain}`],
  ['its input range must end above where it starts', `DOMAIN_MAX 1 0 1\n${plain}`],
  ['its LUT_3D_SIZE is 9000, but it must be a whole number from 2 to 256', 'LUT_3D_SIZE 9000'],
])('says that %s', (reason, text) => {
  expect(() => parse(text)).toThrow(`Cannot use "look.cube" as a LUT: ${reason}.`);
});
