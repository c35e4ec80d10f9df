import { photoDocument } from '../../../src/core/graph/recipe.ts';
import { chain, duskFile, figure, type Pictures } from '../figure.ts';

export const pictures: Pictures = {
  async mask(studio) {
    const photo = photoDocument(await duskFile(studio, 600));
    const mask = chain(photo, { type: 'linear-mask' });
    const inputs = { image: photo.output, mask: mask.output };
    return figure(studio.engine, {
      'The photo': photo,
      'A linear mask': mask,
      'Exposure −2 through the mask': chain(mask, { type: 'exposure', inputs, params: { ev: -2 } }),
    });
  },

  async 'mask-kinds'(studio) {
    const photo = photoDocument(await duskFile(studio, 600));
    return figure(studio.engine, {
      Radial: chain(photo, { type: 'radial-mask', params: { inner: 80, outer: 240 } }),
      'Luminance: the shadows': chain(photo, {
        type: 'luminance-mask',
        params: { low: 0, high: 0.3 },
      }),
      'Colour: the orange of the sky': chain(photo, {
        type: 'color-mask',
        params: { color: '#ffa070', range: 0.1 },
      }),
    });
  },
};
