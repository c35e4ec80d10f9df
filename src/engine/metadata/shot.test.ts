import { describe, expect, test } from 'vitest';
import {
  HEADER_BYTES,
  field,
  writeDirectory,
  writeTiffHeader,
  type Directory,
  type Field,
} from '../containers/tiff-directory.ts';
import { exifOfBlock } from './read-metadata.ts';
import { shotOf } from './shot.ts';

type Entry = readonly [tag: number, value: Field | Directory];

const text = (value: string): Field => field('text', Buffer.from(`${value}\0`));
const fractions = (...values: number[]): Field =>
  field(
    'rational',
    values.flatMap((value) => [value * 100, 100]),
  );
const NOTE_AT = 512;

function shotWith(make: string, photo: readonly Entry[], note?: Buffer, xmp?: string) {
  const noted: Entry[] = note ? [[37500, { ...field('bytes', note), offset: NOTE_AT }]] : [];
  const fields = new Map<number, Field | Directory>([
    [271, text(make)],
    [34665, new Map([...photo, ...noted])],
  ]);
  const head = Buffer.concat(
    [writeTiffHeader('II', HEADER_BYTES), writeDirectory(fields, 'II', HEADER_BYTES)],
    NOTE_AT,
  );
  const exif = exifOfBlock(Buffer.concat([head, note ?? Buffer.alloc(0)]));
  return shotOf({ exif, xmp: xmp === undefined ? undefined : Buffer.from(xmp) });
}

test('reads the lens and its settings from EXIF', () => {
  const shot = shotWith('SONY', [
    [33437, fractions(5.6)],
    [37386, fractions(16)],
    [41989, field('short', [24])],
    [42034, fractions(16, 50, 3.5, 5.6)],
    [42036, text('E PZ 16-50mm F3.5-5.6 OSS  ')],
  ]);
  expect(shot).toMatchObject({ make: 'SONY', aperture: 5.6, focalLength: 16, cropFactor: 1.5 });
  expect(shot.lensNames).toEqual(['E PZ 16-50mm F3.5-5.6 OSS', '16-50mm f/3.5-5.6']);
});

test('what a camera writes for a lens without contacts counts as nothing', () => {
  const shot = shotWith('SONY', [
    [33437, field('rational', [0, 0])],
    [37386, fractions(0)],
    [42034, fractions(0, 0, 0, 0)],
    [42036, text('----')],
  ]);
  expect(shot).toMatchObject({ lensNames: [], aperture: undefined, focalLength: undefined });
});

test('reads what Lightroom leaves in XMP, as attributes or as elements', () => {
  const xmp = `<rdf:Description aux:LensID="7" aux:ApproximateFocusDistance="148/100"
    aux:VignetteCorrectionAlreadyApplied="True"><aux:Lens>EF50mm f/1.4 USM</aux:Lens></rdf:Description>`;
  expect(shotWith('Canon', [], undefined, xmp)).toMatchObject({
    lensNames: ['EF50mm f/1.4 USM'],
    distance: 1.48,
    corrected: ['vignetting'],
  });
});

describe('makers’ notes', () => {
  const note = (start: string, entries: readonly Entry[], at: number): Buffer =>
    Buffer.concat([Buffer.from(start, 'latin1'), writeDirectory(new Map(entries), 'II', at)]);
  const settings = field('short', [...Array<number>(23).fill(0), 500, 170, 10]);
  const equipment: Entry = [0x2010, new Map([[0x203, text('OLYMPUS M.45mm F1.8')]])];

  test.each([
    ['Canon', 'EF85mm f/1.8 USM', note('', [[0x95, text('EF85mm f/1.8 USM')]], NOTE_AT)],
    ['Canon', '17-50mm', note('', [[1, settings]], NOTE_AT)],
    ['OLYMPUS', 'OLYMPUS M.45mm F1.8', note('OLYMPUS\0II\x03\0', [equipment], 12)],
    ['OM Digital', 'OLYMPUS M.45mm F1.8', note('OM SYSTEM\0\0\0II\x04\0', [equipment], 16)],
    [
      'Panasonic',
      'LUMIX G 20/F1.7',
      note('Panasonic\0\0\0', [[0x51, text('LUMIX G 20/F1.7')]], NOTE_AT + 12),
    ],
  ])('%s names "%s"', (make, name, bytes) => {
    expect(shotWith(make, [], bytes).lensNames).toEqual([name]);
  });

  test('Nikon gives the numbers, and the kind of lens', () => {
    const entries: Entry[] = [
      [0x83, field('byte', [14])],
      [0x84, fractions(18, 55, 3.5, 5.6)],
    ];
    const shot = shotWith('NIKON', [], note('Nikon\0\x02\x10\0\0II*\0\x08\0\0\0', entries, 8));
    expect(shot.lensNames).toEqual(['18-55mm f/3.5-5.6']);
    expect(shot.lensTraits).toEqual({ d: false, g: true, vr: true, e: false, afp: false });
  });
});
