import { readFile, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { hasExiftool, readTags, writeTags } from '../../../testing/exiftool.ts';
import { noisePixels, patchPixels, sharpOf, storedPixels } from '../../../testing/picture-files.ts';
import { hasSampleData, samplePath } from '../../../testing/sample-data.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { photoDocument } from '../../core/graph/recipe.ts';
import { writePicture } from '../codecs/encode.ts';
import { Engine } from '../engine.ts';
import { carryMetadata } from './carry-metadata.ts';

const scratch = useScratchFolder();
const engine = await Engine.create({ backend: 'cpu' });
afterAll(() => engine.close());

const EXTENSIONS = ['jpg', 'png', 'tif', 'webp', 'avif'];
const CREDITS = { 'IFD0:Artist': 'Zoë', 'ExifIFD:FNumber': 2.8, 'XMP-dc:Title': 'Pier & <sea>' };
const PLACES = {
  'GPS:GPSLatitude': 51.5,
  'XMP-exif:GPSLongitude': 4.25,
  'XMP-photoshop:City': 'Ostend',
  'XMP-iptcExt:LocationShownCity': 'Ostend',
  'XMP-drone-dji:GPSLatitude': 51.5,
};
const IPTC = { 'IPTC:Keywords': 'dusk', 'IPTC:City': 'Ostend' };
const iptcFor = (path) => (/(webp|avif)$/.test(path) ? { 'XMP-dc:Subject': 'dusk' } : IPTC);

/** 32 × 16 as stored, and 16 × 32 upright. */
async function tagged(extension, extra = {}) {
  const path = scratch(`source.${extension}`);
  await sharpOf(
    patchPixels([
      [200, 100, 50],
      [0, 0, 255],
    ]),
  ).toFile(path);
  const stale = {
    'IFD0:Orientation': 6,
    'XMP-tiff:Orientation': 6,
    'XMP-exif:ExifImageWidth': 32,
    'XMP-crs:Exposure2012': 1,
  };
  await writeTags(path, { ...CREDITS, ...PLACES, ...iptcFor(path), ...stale, ...extra });
  return path;
}

async function exportAll(source, options = {}, extensions = EXTENSIONS) {
  const paths = extensions.map((extension) => scratch(`out.${extension}`));
  for (const path of paths)
    await engine.export(photoDocument(source), path, { ...options, force: true });
  return (await readTags(...paths)).map((tags, index) => ({ tags, path: paths[index] }));
}

describe.skipIf(!hasExiftool)('as ExifTool reads an export', () => {
  test.each(['jpg', 'png', 'tif'])(
    'all that a %s says reaches every format, corrected',
    async (extension) => {
      for (const { tags, path } of await exportAll(await tagged(extension), { longEdge: 16 })) {
        expect(tags, path).toMatchObject({
          ...CREDITS,
          ...PLACES,
          ...iptcFor(path),
          'IFD0:Orientation': 1,
          'XMP-tiff:Orientation': 1,
          'ExifIFD:ExifImageWidth': 8,
          'ExifIFD:ExifImageHeight': 16,
          'XMP-exif:ExifImageWidth': 8,
        });
        expect(Object.keys(tags).join()).not.toMatch(/Warning|crs/);
        expect((await storedPixels(path)).width).toBe(8);
      }
    },
  );

  test('no-location keeps the credits and leaves no place', async () => {
    for (const { tags } of await exportAll(await tagged('jpg'), { metadata: 'no-location' })) {
      expect(tags).toMatchObject(CREDITS);
      expect(JSON.stringify(tags)).not.toMatch(/gps|Ostend/i);
    }
  });

  test('none leaves nothing', async () => {
    for (const { tags } of await exportAll(await tagged('jpg'), { metadata: 'none' })) {
      expect(Object.keys(tags).join()).not.toMatch(/Exif[I]|GPS|XMP|IPTC|Artist/);
    }
  });

  test('XMP too long for a JPEG loses only its longest property', async () => {
    const source = await tagged('png', { 'XMP-dc:Description': 'long '.repeat(14_000) });
    const [jpeg, png] = await exportAll(source, {}, ['jpg', 'png']);
    expect(jpeg.tags).toMatchObject(CREDITS);
    expect(jpeg.tags).not.toHaveProperty('XMP-dc:Description');
    expect(png.tags).toHaveProperty('XMP-dc:Description');
  });

  test('damage to the metadata never fails an export', async () => {
    const whole = await readFile(await tagged('jpg'));
    const places = ['Exif\0\0', '<x:xmpmeta', '8BIM'].map((start) => whole.indexOf(start) + 6);
    const damage = fc.tuple(fc.constantFrom(...places), fc.nat(30), fc.nat(255));
    const samples = fc.sample(fc.array(damage, { minLength: 1 }), { seed: 1, numRuns: 30 });
    for (const [index, changes] of samples.entries()) {
      const bytes = Buffer.from(whole);
      for (const [start, offset, value] of changes) bytes[start + offset] = value;
      const [source, output] = [
        scratch(`${index}.jpg`),
        scratch(`${index}-out.${EXTENSIONS[index % EXTENSIONS.length]}`),
      ];
      await writeFile(source, bytes);
      const { width } = await engine.export(photoDocument(source), output);
      expect((await storedPixels(output)).width).toBe(width);
    }
  });

  test.skipIf(!hasSampleData)(
    'a camera’s own notes survive, unless the place must go',
    async () => {
      const source = samplePath('formats/jpeg/gps_nikon_DSCN0010.jpg');
      const [original] = await readTags(source);
      const own = Object.fromEntries(
        Object.entries(original).filter(([name]) => /^(Nikon|GPS):/.test(name)),
      );
      expect(Object.keys(own).length).toBeGreaterThan(40);
      for (const { tags } of await exportAll(source, {}, ['jpg', 'png', 'webp'])) {
        expect(tags).toMatchObject(own);
        expect(Object.keys(tags).join()).not.toMatch(/Warning|Thumbnail/);
      }
      for (const { tags } of await exportAll(source, { metadata: 'no-location' })) {
        expect(tags['IFD0:Model']).toBe(original['IFD0:Model']);
        expect(Object.keys(tags).join()).not.toMatch(/GPS|Nikon/);
      }
    },
  );

  test.skipIf(!hasSampleData)(
    'every kind of source is carried, its place only if wanted',
    async () => {
      const sources = [];
      for (const name of [
        'raw/nikon_d500_lossy_linear.dng',
        'heic/iphone8plus_p3_irot.heic',
        'avif/kimono.rotate90.avif',
        'jxl/grayscale_jpeg.jxl',
        'webp/exif_orientation_6.webp',
      ]) {
        sources.push(scratch(basename(name)));
        await writeFile(sources.at(-1), await readFile(samplePath('formats', name)));
      }
      await writeTags(sources, { ...CREDITS, ...PLACES, ...IPTC });
      const target = {
        width: 3,
        height: 2,
        format: 'jpeg',
        depth: 8,
        profile: 'srgb',
        quality: 90,
      } as const;
      const carry = (choice) => async (source) => {
        const [path, metadata] = [`${source}.${choice}.jpg`, carryMetadata(source, choice, target)];
        await writePicture(noisePixels(3, 2, 3, 8), path, { ...target, metadata });
        return path;
      };

      const all = await readTags(...(await Promise.all(sources.map(carry('all')))));
      expect(all[0]).toMatchObject(IPTC);
      for (const tags of all) {
        expect(tags).toMatchObject({ ...CREDITS, ...PLACES, 'IFD0:Orientation': 1 });
        expect(Object.keys(tags).join()).not.toMatch(/Warning|Thumbnail|Preview|DNG/);
      }
      for (const tags of await readTags(
        ...(await Promise.all(sources.map(carry('no-location')))),
      )) {
        expect(tags).toMatchObject(CREDITS);
        expect(JSON.stringify(tags)).not.toMatch(/gps|Ostend/i);
      }
    },
  );

  test('IPTC alone becomes XMP in the formats that hold none', async () => {
    await sharpOf(noisePixels(2, 2, 3, 8)).toFile(scratch('in.jpg'));
    await writeTags(scratch('in.jpg'), {
      ...IPTC,
      'IPTC:By-line': 'Zoë',
      'IPTC:Caption-Abstract': 'A & <b>',
    });
    for (const { tags } of await exportAll(scratch('in.jpg'), {}, ['webp', 'avif'])) {
      expect(tags).toMatchObject({
        'XMP-dc:Subject': 'dusk',
        'XMP-dc:Creator': 'Zoë',
        'XMP-dc:Description': 'A & <b>',
        'XMP-photoshop:City': 'Ostend',
      });
    }
  });

  test.skipIf(!hasSampleData)('all eight orientations come out upright, and say so', async () => {
    const paths = [1, 2, 3, 4, 5, 6, 7, 8].map((turn) => scratch(`Landscape_${turn}.jpg`));
    for (const path of paths) {
      const source = samplePath('orientation', path.split('/').at(-1));
      await engine.export(photoDocument(source), path, { longEdge: 90 });
    }
    for (const tags of await readTags(...paths)) {
      expect(tags).toMatchObject({ 'IFD0:Orientation': 1, 'ExifIFD:ExifImageWidth': 90 });
    }
  });
});
