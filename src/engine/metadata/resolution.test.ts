import { afterAll, describe, expect, test } from 'vitest';
import { hasExiftool, readTags, writeTags } from '../../../testing/exiftool.ts';
import { noisePixels, sharpOf } from '../../../testing/picture-files.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { photoDocument } from '../../core/graph/recipe.ts';
import { Engine } from '../engine.ts';

const scratch = useScratchFolder();
const engine = await Engine.create({ backend: 'cpu' });
afterAll(() => engine.close());

/** What ExifTool finds across and down in a JPEG, a PNG and a TIFF, in pixels to an inch. */
async function exportedResolutions(document, options) {
  const paths = ['out.jpg', 'out.png', 'out.tif'].map((name) => scratch(name));
  for (const path of paths) await engine.export(document, path, options);
  const [jpeg, png, tiff] = await readTags(...paths);
  return ['X', 'Y'].map((axis) => [
    jpeg['JFIF:ResolutionUnit'] === 1 && jpeg[`JFIF:${axis}Resolution`],
    png['PNG-pHYs:PixelUnits'] === 1 && Math.round(png[`PNG-pHYs:PixelsPerUnit${axis}`] * 0.0254),
    tiff['IFD0:ResolutionUnit'] === 2 && Math.round(tiff[`IFD0:${axis}Resolution`]),
  ]);
}

async function scan(name, tags) {
  await sharpOf(noisePixels(8, 8, 3, 8)).toFile(scratch(name));
  await writeTags(scratch(name), tags);
  return photoDocument(scratch(name));
}

describe.skipIf(!hasExiftool)('a print’s resolution', () => {
  test.each([
    [
      'a.jpg',
      { 'JFIF:XResolution': 300, 'JFIF:YResolution': 300, 'JFIF:ResolutionUnit': 1 },
      'all',
    ],
    ['a.png', { PixelsPerUnitX: 11811, PixelsPerUnitY: 11811, PixelUnits: 1 }, 'none'],
    ['a.tif', { XResolution: 118.11, YResolution: 118.11, ResolutionUnit: 3 }, 'no-location'],
  ])('comes from %s to every format that prints', async (name, tags, metadata) => {
    const found = await exportedResolutions(await scan(name, tags), { metadata });
    expect(found.flat()).toEqual(Array(6).fill(300));
  });

  test('may differ across and down', async () => {
    const fax = await scan('a.tif', { XResolution: 204, YResolution: 98, ResolutionUnit: 2 });
    expect(await exportedResolutions(fax)).toEqual([Array(3).fill(204), Array(3).fill(98)]);
  });

  test('is not made up for a PNG that comes from no file', async () => {
    const nodes = [{ id: 'solid', type: 'solid', params: { width: 8, height: 8 } }];
    const [across] = await exportedResolutions({
      format: 'tintype',
      version: 1,
      nodes,
      output: 'solid',
    });
    expect(across).toEqual([false, false, 72]);
  });
});
