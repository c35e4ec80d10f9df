import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TintypeError } from '../errors.ts';
import { parseCube } from './cube.ts';

const SOUND = [
  'TITLE "Fine"',
  'LUT_1D_SIZE 2',
  'LUT_3D_SIZE 2',
  'DOMAIN_MIN 0 0 0',
  'LUT_3D_INPUT_RANGE 0 1',
  ...Array.from({ length: 10 }, (_, row) => `0.${row} 1 0`),
].join('\n');

const word = fc.oneof(
  fc.constantFrom(
    '\n',
    '\r',
    '#',
    '-',
    'e',
    '"',
    ',',
    '1e39',
    '1e999',
    'NaN',
    '-1',
    '256',
    '65536',
    '0x10',
    '__proto__',
    '\nLUT_3D_SIZE ',
    '\nDOMAIN_MAX 1 1 ',
    '\nLUT_IN_VIDEO_RANGE\n',
    '\nLUT_OUT_VIDEO_RANGE\n',
  ),
  fc.double().map(String),
  fc.string({ unit: 'binary', maxLength: 3 }),
);
const splices = fc.array(fc.tuple(fc.nat(SOUND.length), fc.nat(4), word), {
  minLength: 1,
  maxLength: 3,
});

test('a spoilt file gives whole, finite tables, or an error that names it', () => {
  let read = 0;
  const property = fc.property(splices, (changes) => {
    const text = changes.reduce(
      (so, [at, cut, put]) => so.slice(0, at) + put + so.slice(at + cut),
      SOUND,
    );
    let lut;
    try {
      lut = parseCube(text, 'look.cube');
    } catch (error) {
      return error instanceof TintypeError && error.message.includes('"look.cube"');
    }
    read++;
    return [
      [lut.curves, 1],
      [lut.cube, 3],
    ].every(
      ([table, axes]) =>
        !table ||
        (table.entries.length === 3 * table.size ** axes &&
          [...table.entries, ...table.domain.min, ...table.domain.max].every((value) =>
            Number.isFinite(Math.fround(value)),
          )),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
  expect(read).toBeGreaterThan(100);
});
