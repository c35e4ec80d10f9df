import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { photoDocument } from '../../../src/core/graph/recipe.ts';
import type { TintypeDocument } from '../../../src/engine/index.ts';
import { shoot, type Shot } from '../../../testing/raw-camera.ts';
import { chain, duskFile, figure, type Pictures, type Studio } from '../figure.ts';

/** The sample picture, photographed by the tests' camera. */
async function duskRaw(studio: Studio, shot: Partial<Shot>): Promise<TintypeDocument> {
  const scene = photoDocument(await duskFile(studio, 600));
  const { width, height, data } = await studio.engine.render(scene, { depth: 32 });
  const colorAt = (x: number, y: number): number[] => {
    const at = 4 * (Math.floor(y) * width + Math.floor(x));
    return [...data.subarray(at, at + 3)];
  };
  const path = join(studio.folder, 'Dusk.dng');
  writeFileSync(path, shoot({ width, height, colorAt, ...shot }));
  return photoDocument(path);
}

export const pictures: Pictures = {
  async 'raw-exposure'(studio) {
    const photo = await duskRaw(studio, { stops: 2 });
    const darker = { type: 'exposure', params: { ev: -2 } };
    return figure(studio.engine, {
      'Two stops too bright': photo,
      'Exposure −2 after the curve': chain(photo, { type: 'raw-curve' }, darker),
      'Exposure −2 before the curve': chain(photo, darker),
    });
  },

  async 'raw-white-balance'(studio) {
    const photo = await duskRaw(studio, { light: 'lamp', setTo: 'daylight' });
    const under = (kelvin: number) => chain(photo, { type: 'white-balance', params: { kelvin } });
    return figure(studio.engine, {
      'As shot, on the wrong setting': photo,
      '4000 K': under(4000),
      'Tungsten, 2850 K': under(2850),
    });
  },
};
