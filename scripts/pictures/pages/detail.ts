import { join } from 'node:path';
import sharp from 'sharp';
import { photoDocument } from '../../../src/core/graph/recipe.ts';
import type { TintypeDocument } from '../../../src/engine/index.ts';
import { gaussianNoise } from '../../../testing/grain.ts';
import { chain, duskFile, figure, type Pictures, type Studio } from '../figure.ts';

/** As wide as a panel, so that it is shown at 100%. */
const PART = { left: 420, top: 330, width: 288, height: 216 };

/** A part of the sample picture, softened by `sigma`, with each of its codes changed. */
async function spoilt(
  studio: Studio,
  sigma: number,
  change: (code: number) => number,
): Promise<TintypeDocument> {
  const { data, info } = await sharp(await duskFile(studio, 1000))
    .extract(PART)
    .blur({ sigma, precision: 'float', minAmplitude: 0.001 })
    .removeAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const path = join(studio.folder, 'Spoilt.png');
  await sharp(Uint8ClampedArray.from(data, change), { raw: info }).toFile(path);
  return photoDocument(path);
}

export const pictures: Pictures = {
  async denoise(studio) {
    const random = gaussianNoise(1);
    const photo = await spoilt(studio, 0.3, (code) => code + 14 * random());
    return figure(studio.engine, {
      'A noisy photo, at 100%': photo,
      'Colour alone': chain(photo, { type: 'denoise', params: { auto: true, luma: 0 } }),
      'Luminance and colour': chain(photo, { type: 'denoise', params: { auto: true } }),
    });
  },

  async 'capture-sharpen'(studio) {
    const random = gaussianNoise(2);
    const photo = await spoilt(
      studio,
      0.9,
      (code) => code + 2 * random() + (random() > 3.6 ? 255 : 0),
    );
    const mended = chain(photo, { type: 'hot-pixels' });
    return figure(studio.engine, {
      'Soft, with hot pixels': photo,
      'Hot pixels removed': mended,
      'And sharpened': chain(mended, {
        type: 'capture-sharpen',
        params: { radius: 1, amount: 70 },
      }),
    });
  },
};
