// Every sample file, against another program's reading of it.
import { readdirSync, writeFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { storedPixels } from '../../../testing/picture-files.ts';
import { CONVERT, isInstalled, outputOf } from '../../../testing/programs.ts';
import { hasSampleData, samplePath } from '../../../testing/sample-data.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { photoDocument } from '../../core/graph/recipe.ts';
import { Engine } from '../engine.ts';
import { decodePicture } from './decode.ts';
import { readPictureInfo, shrinkPicture } from './thumbnail.ts';
import { writeProfile } from './icc/write-profile.ts';

const scratch = useScratchFolder();
const engine = await Engine.create({ backend: 'cpu' });
afterAll(() => engine.close());

const filesIn = (...folders) =>
  folders.flatMap((folder) =>
    hasSampleData ? readdirSync(samplePath(folder)).map((name) => `${folder}/${name}`) : [],
  );
const withTools = (...programs) => test.skipIf(![CONVERT, ...programs].every(isInstalled));

/** ImageMagick's reading of first frames, one after another, as 16-bit RGBA. */
async function magick(paths, ...options) {
  const frames = paths.map((path) => `${path}[0]`);
  const args = [...frames, ...options, '-depth', '16', '-endian', 'LSB', 'rgba:-'];
  return new Uint16Array(new Uint8Array(await outputOf(CONVERT, ...args)).buffer);
}

/** A file's own samples, as 16-bit RGBA. */
async function samplesOf(path) {
  const { width, height, channels, depth, data } = (await decodePicture(path)).pixels;
  const scale = 0xffff / (depth === 32 ? 1 : 2 ** depth - 1);
  return new Uint16Array(width * height * 4).map((_, index) => {
    const [at, channel] = [(index >> 2) * channels, index & 3];
    if (channel === 3 && channels % 2 === 1) return 0xffff;
    const sample = data[at + (channel === 3 ? channels - 1 : channels < 3 ? 0 : channel)];
    return Math.min(Math.max(Math.round(sample * scale), 0), 0xffff);
  });
}

/** Between two RGBA pictures, in 8-bit codes. Colour counts as far as it is opaque. */
function meanDifference(ours, theirs, top = 0xffff) {
  expect(ours.length).toBe(theirs.length);
  let sum = 0;
  for (let index = 0; index < ours.length; index++) {
    const weight = (index & 3) === 3 ? 1 : theirs[index | 3] / top;
    sum += Math.abs(ours[index] - theirs[index]) * weight;
  }
  return ((sum / ours.length) * 255) / top;
}

/**
 * Between our picture in sRGB and what lcms makes of the reference, over a part that lies off the
 * centre, so that a wrong turn shows, and that holds the seams of a HEIC's tiles.
 */
async function colorDifference(path, reference, ...options) {
  const { width, height, hasAlpha } = await engine.describe(path);
  const header = await readPictureInfo(path);
  expect(header).toMatchObject({ width, height, ...(hasAlpha && { hasAlpha }) });
  const [x, y] = [width >> 3, height >> 2];
  const region = { x, y, width: Math.min(width - x, 600), height: Math.min(height - y, 300) };
  const crop = ['-crop', `${region.width}x${region.height}+${x}+${y}`];
  writeFileSync(scratch('srgb.icc'), writeProfile('srgb'));
  const ours = await engine.render(photoDocument(path), { depth: 16, region });
  const theirs = await magick(
    [reference],
    ...options,
    '+repage',
    ...crop,
    '-profile',
    scratch('srgb.icc'),
  );
  return meanDifference(ours.data, theirs);
}

describe.skipIf(!hasSampleData)('the sample files', () => {
  const untaggedInks = 'formats/tiff/cmyk-3c-8b.tiff';

  withTools()('PngSuite, BMP, GIF and TIFF give the samples that ImageMagick finds', async () => {
    const names = filesIn('pngsuite', 'formats/bmp', 'formats/gif', 'formats/tiff').filter(
      (name) => name !== untaggedInks,
    );
    const paths = names.map((name) => samplePath(name));
    const all = await magick(paths, '-set', 'colorspace', 'sRGB', '-auto-orient');
    let at = 0;
    for (const name of names) {
      const ours = await samplesOf(samplePath(name));
      const difference = meanDifference(ours, all.subarray(at, (at += ours.length)));
      // Decoders differ in how they spread 5 bits over 8, and in how they enlarge JPEG's chroma.
      expect.soft(difference, name).toBeLessThan(/rgb16|jpeg/.test(name) ? 0.5 : 0.01);
    }
    expect(at).toBe(all.length);
  });

  withTools()('untagged CMYK is near to plain ink arithmetic', async () => {
    const path = samplePath(untaggedInks);
    expect(await colorDifference(path, path, '-colorspace', 'sRGB')).toBeLessThan(20);
  });

  withTools().each(
    filesIn('orientation', 'formats/jpeg', 'formats/icc', 'formats/png', 'formats/webp'),
  )('%s is upright, and in the colours that ImageMagick finds', async (name) => {
    const path = samplePath(name);
    // ImageMagick does not look for a WebP's orientation.
    const turn = name.includes('orientation_6.webp') ? ['-rotate', '90'] : ['-auto-orient'];
    expect(await colorDifference(path, path, ...turn)).toBeLessThan(0.6);
  });

  withTools('heif-convert').each(filesIn('formats/heic', 'formats/avif'))(
    '%s agrees with heif-convert',
    async (name) => {
      // A PNG of twelve megapixels takes many seconds to write.
      const reference = scratch(name.includes('iphone') ? 'a.jpg' : 'a.png');
      await outputOf('heif-convert', '--quiet', '-q', '100', samplePath(name), reference);
      expect(await colorDifference(samplePath(name), reference)).toBeLessThan(1);
    },
  );

  test('a portrait’s depth map finds its subject before the wall', async () => {
    const path = samplePath('formats/heic/iphone13pro_p3_depth.heic');
    const plain = photoDocument(path);
    const mask = { id: 'depth', type: 'depth-mask', inputs: { image: plain.output } };
    const document = { ...plain, nodes: [...plain.nodes, mask], output: 'depth' };
    const { data, width } = await engine.render(document, { scale: 1 / 42 });
    const depthAt = (x, y) => data[4 * (y * width + x)] / 255;
    expect(depthAt(54, 44)).toBeCloseTo((await engine.describe(path)).subjectDepth, 1);
    expect(depthAt(54, 44) - depthAt(54, 20)).toBeGreaterThan(0.3);
  });

  withTools('djxl').each(filesIn('formats/jxl'))('%s agrees with djxl', async (name) => {
    // djxl leaves premultiplied colour as it is, and writes this file's alpha only at 16 bits.
    const isPremultiplied = name.includes('premultiplied');
    const depth = isPremultiplied ? ['--bits_per_sample=16'] : [];
    await outputOf('djxl', samplePath(name), scratch('a.png'), ...depth);
    const straighten = isPremultiplied
      ? [
          '(',
          '+clone',
          '-alpha',
          'extract',
          ')',
          '-channel',
          'RGB',
          '-compose',
          'DivideSrc',
          '-composite',
          '+channel',
        ]
      : [];
    expect(await colorDifference(samplePath(name), scratch('a.png'), ...straighten)).toBeLessThan(
      1,
    );
  });

  withTools('dcraw_emu').each(filesIn('formats/raw'))('%s agrees with dcraw_emu', async (name) => {
    const linearAsShot = ['-w', '-4', '-H', '2', '-o', '4', '-T'];
    await outputOf('dcraw_emu', ...linearAsShot, '-Z', scratch('a.tif'), samplePath(name));
    const theirs = await storedPixels(scratch('a.tif'));
    const { pixels } = await decodePicture(samplePath(name));
    expect([pixels.width, pixels.height]).toEqual([theirs.width, theirs.height]);
    let [error, total] = [0, 0];
    for (let index = 0; index < theirs.data.length; index += 7) {
      error += Math.abs(pixels.data[index] - theirs.data[index]);
      total += theirs.data[index];
    }
    expect(error / total).toBeLessThan(0.01);
  });

  test('the pizza is one picture in every RGB profile', async () => {
    const [srgb, ...others] = await Promise.all(
      ['srgb', 'displayp3', 'adobergb'].map((space) =>
        engine.render(photoDocument(samplePath(`formats/jpeg/pizza-rgb8-${space}.jpg`)), {
          scale: 0.25,
        }),
      ),
    );
    for (const { data } of others) expect(meanDifference(data, srgb.data, 255)).toBeLessThan(0.6);
  });

  test.each(['heic/iphone8plus_p3_irot.heic', 'avif/kimono.rotate90.avif'])(
    'the small picture of %s is like the photo',
    async (name) => {
      const path = samplePath('formats', name);
      const small = await shrinkPicture(path, 48);
      const { width, height } = await engine.describe(path);
      const whole = await engine.render(photoDocument(path), {
        scale: 48 / Math.max(width, height),
      });
      expect(meanDifference(small.pixels, whole.data, 255)).toBeLessThan(3);
    },
  );
});
