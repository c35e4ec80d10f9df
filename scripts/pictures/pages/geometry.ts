import { photoDocument } from '../../../src/core/graph/recipe.ts';
import { chain, duskFile, figure, type Pictures } from '../figure.ts';

export const pictures: Pictures = {
  async geometry(studio) {
    const photo = photoDocument(await duskFile(studio, 600));
    const crop = { x: 0.1, y: 0.1, width: 0.8, height: 0.8, angle: 6, aspect: '1:1' };
    return figure(studio.engine, {
      'The photo': photo,
      'Rotate by 6°': chain(photo, { type: 'rotate', params: { angle: 6 } }),
      'Crop to 1:1, turned by 6°': chain(photo, { type: 'crop', params: crop }),
    });
  },

  async distortions(studio) {
    const photo = photoDocument(await duskFile(studio, 600));
    return figure(studio.engine, {
      Twirl: chain(photo, { type: 'twirl', params: { radius: 190 } }),
      'Affine tile': chain(photo, { type: 'affine-tile' }),
      Bump: chain(photo, { type: 'bump', params: { radius: 190 } }),
    });
  },
};
