import { inLightAlone } from '../../../src/core/editing/edit-light.ts';
import { photoDocument } from '../../../src/core/graph/recipe.ts';
import { autoLight } from '../../../src/engine/auto-light.ts';
import { chain, duskFile, figure, type Pictures } from '../figure.ts';

export const pictures: Pictures = {
  async 'roll-off'(studio) {
    const photo = photoDocument(await duskFile(studio, 600));
    return figure(studio.engine, {
      'The photo': photo,
      'Exposure +1.5': chain(photo, { type: 'exposure', params: { ev: 1.5, rollOff: true } }),
      'The same, clipping at white': chain(photo, { type: 'exposure', params: { ev: 1.5 } }),
    });
  },

  async shadows(studio) {
    const photo = photoDocument(await duskFile(studio, 600));
    return figure(studio.engine, {
      'The photo': photo,
      'Shadows +100': chain(photo, { type: 'tone', params: { shadows: 100 } }),
      'Highlights −100': chain(photo, { type: 'tone', params: { highlights: -100 } }),
    });
  },

  async 'auto-light'(studio) {
    const photo = photoDocument(await duskFile(studio, 600));
    const dark = chain(photo, { type: 'exposure', params: { ev: -2 } });
    return figure(studio.engine, {
      'Two stops too dark': dark,
      'After Auto': inLightAlone(dark, '', await autoLight(studio.engine, dark)),
    });
  },
};
