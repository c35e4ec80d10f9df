import { join } from 'node:path';
import sharp from 'sharp';
import { photoDocument } from '../../../src/core/graph/recipe.ts';
import { chain, duskFile, figure, type Pictures, type Studio } from '../figure.ts';
import { screenshot } from '../screenshot.ts';

/** The sample picture with a gain map, in which the sun is three stops brighter. */
async function hdrDuskFile(studio: Studio, width: number): Promise<string> {
  const path = join(studio.folder, 'Dusk.jpg');
  const photo = photoDocument(await duskFile(studio, width));
  const bright = chain(photo, {
    type: 'luminance-mask',
    params: { low: 0.95, high: 1, softness: 0.5 },
  });
  const inputs = { image: photo.output, mask: bright.output };
  const scene = chain(bright, { type: 'exposure', inputs, params: { ev: 3 } });
  await studio.engine.export(scene, path, { hdr: true });
  return path;
}

export const pictures: Pictures = {
  hdr: async (studio) =>
    screenshot(
      studio,
      async (page) => {
        await page.getByRole('switch', { name: 'HDR' }).click();
        await page.getByRole('button', { name: 'Mark above white' }).click();
        await page.getByRole('main').hover({ position: { x: 300, y: 20 } });
      },
      await hdrDuskFile(studio, 1200),
    ),

  async 'gain-map'(studio) {
    const { engine, folder } = studio;
    const path = await hdrDuskFile(studio, 600);
    const [map, light] = [join(folder, 'map.png'), join(folder, 'light.tif')];
    await sharp((await sharp(path).metadata()).gainMap?.image).toFile(map);
    await engine.export(photoDocument(path), light, { hdr: true });
    return figure(engine, {
      'The standard picture': photoDocument(path),
      'Its gain map': photoDocument(map),
      'The HDR picture, three stops darker': chain(photoDocument(light), {
        type: 'exposure',
        params: { ev: -3 },
      }),
    });
  },
};
