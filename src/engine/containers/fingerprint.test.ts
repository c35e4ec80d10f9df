import { chmodSync, copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { hasExiftool, writeTags } from '../../../testing/exiftool.ts';
import { hasSampleData, samplePath } from '../../../testing/sample-data.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { fingerprintOfFile, fingerprintOfPicture } from './fingerprint.ts';

const scratch = useScratchFolder();
const FORMATS = ['jpg', 'png', 'tif', 'webp', 'avif'];
const TAGS = {
  'XMP:Rating': 4,
  'XMP:Subject': 'pier '.repeat(900),
  'EXIF:Artist': 'Someone with a long name',
  'EXIF:DateTimeOriginal': '2020:01:02 03:04:05',
};

/** A ramp, whose last rows are `last`. */
async function writeRamp(name, last) {
  const data = Buffer.alloc(64 * 64 * 3).map((_, at) => (at < 64 * 48 * 3 ? at % 251 : last));
  await sharp(data, { raw: { width: 64, height: 64, channels: 3 } }).toFile(scratch(name));
  return scratch(name);
}

async function expectToOutlastTagging(paths) {
  const of = (fingerprint) => Promise.all(paths.map(fingerprint));
  const [pictures, files] = [await of(fingerprintOfPicture), await of(fingerprintOfFile)];
  await writeTags(paths, TAGS);
  expect((await of(fingerprintOfFile)).filter((each) => files.includes(each))).toEqual([]);
  expect(await of(fingerprintOfPicture)).toEqual(pictures);
}

test('pictures that differ only at their end have different fingerprints', async () => {
  const paths = await Promise.all(
    [...FORMATS, 'gif'].flatMap((format) =>
      [0, 200].map((last) => writeRamp(`${last}.${format}`, last)),
    ),
  );
  expect(new Set(await Promise.all(paths.map(fingerprintOfPicture))).size).toBe(paths.length);
});

test('a fingerprint is the SHA-256 of the length and the bytes, for a small file of no known format', async () => {
  writeFileSync(scratch('a'), 'abc');
  // From `printf '3 abc' | sha256sum`.
  expect(await fingerprintOfPicture(scratch('a'))).toBe('265d5c11812c5ab289b9543a09eaccf1');
});

test('a file that is cut off anywhere still has one, of its own', async () => {
  for (const format of FORMATS) {
    const bytes = readFileSync(await writeRamp(`a.${format}`, 0));
    const whole = await fingerprintOfPicture(scratch(`a.${format}`));
    for (const length of [3, 13, 40, bytes.length >> 1]) {
      writeFileSync(scratch('cut'), bytes.subarray(0, length));
      expect(await fingerprintOfPicture(scratch('cut'))).not.toBe(whole);
    }
  }
});

test.skipIf(!hasExiftool)('it outlasts a rewriting of the metadata', async () => {
  await expectToOutlastTagging(await Promise.all(FORMATS.map((each) => writeRamp(`a.${each}`, 0))));
});

test.skipIf(!hasExiftool || !hasSampleData)('and does so in files from cameras', async () => {
  const paths = [
    'photos/canyon.jpg',
    'formats/heic/iphone13pro_p3_depth.heic',
    'formats/raw/canon_kiss_x4_colorchecker.dng',
    'raw/nikon_d1.nef',
    'video/phone_rot90_audio.mp4',
  ].map((name) => {
    const copy = scratch(basename(name));
    copyFileSync(samplePath(name), copy);
    chmodSync(copy, 0o644);
    return copy;
  });
  await expectToOutlastTagging(paths);
});
