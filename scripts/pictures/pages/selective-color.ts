import { join } from 'node:path';
import sharp from 'sharp';
import { photoDocument } from '../../../src/core/graph/recipe.ts';
import { chain, duskFile, figure, type Pictures, type Step } from '../figure.ts';

const hsl = (params: Step['params']): Step => ({ type: 'selective-hsl', params });

export const pictures: Pictures = {
  async 'selective-hsl'(studio) {
    const photo = photoDocument(await duskFile(studio, 600));
    return figure(studio.engine, {
      'The photo': photo,
      'Blue luminance 0.7': chain(photo, hsl({ blueLuminance: 0.7 })),
      'Red and orange: hue +25°': chain(photo, hsl({ redHue: 25, orangeHue: 25 })),
    });
  },

  async 'selective-hsl-blocks'(studio) {
    const jpeg = join(studio.folder, 'Sky.jpg');
    const sky = { left: 300, top: 0, width: 288, height: 150 };
    const noise = { type: 'gaussian', mean: 128, sigma: 14 } as const;
    const grain = { ...sky, channels: 3, background: 'grey', noise } as const;
    await sharp(await duskFile(studio, 1200))
      .extract(sky)
      .modulate({ brightness: 2, saturation: 0.3 })
      .composite([{ input: { create: grain }, blend: 'soft-light' }])
      .jpeg({ quality: 70 })
      .toFile(jpeg);
    const photo = photoDocument(jpeg);
    return figure(studio.engine, {
      'A JPEG’s sky at 100%': photo,
      'Blue luminance 0.7': chain(photo, hsl({ blueLuminance: 0.7 })),
      'The same at process 1': chain(photo, hsl({ blueLuminance: 0.7, process: 1 })),
    });
  },

  async 'black-white'(studio) {
    const photo = photoDocument(await duskFile(studio, 600));
    const mixed = (params: Step['params']) => chain(photo, { type: 'black-white', params });
    return figure(studio.engine, {
      'The mixer at rest': mixed({}),
      'Warm colours up, blues down': mixed({ red: 50, orange: 60, blue: -70, purple: -50 }),
      'Blues up, warm colours down': mixed({ red: -50, orange: -50, blue: 70, purple: 50 }),
    });
  },
};
