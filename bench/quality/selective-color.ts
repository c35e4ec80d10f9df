// Selective HSL, black and white's mixer and the colour mask, which all choose pixels by colour.

import { join } from 'node:path';
import sharp from 'sharp';
import { lightnessDifferences } from '../../testing/measures.ts';
import type { Raster } from '../../testing/raster.ts';
import { samplePath } from '../../testing/sample-data.ts';
import { rootMeanSquareOf } from '../../testing/statistics.ts';
import type { Edit } from '../edits.ts';
import { figure } from '../quality.ts';
import type { Subject } from '../quality.ts';

const CASES: readonly (readonly [picture: string, ...Edit])[] = [
  ['kodak23.png', 'selective-hsl', { greenLuminance: 0.6 }],
  ['kodak19.png', 'selective-hsl', { blueLuminance: 0.6 }],
];

const apart = (a: Raster, b: Raster): number => rootMeanSquareOf(lightnessDifferences(a, b));

export const subject: Subject = {
  needsSampleData: true,
  async *measure({ develop, scratch }) {
    for (const [name, ...edit] of CASES) {
      const [clean, jpeg] = [samplePath('denoise', name), join(scratch, `${name}.jpg`)];
      await sharp(clean).jpeg({ quality: 70 }).toFile(jpeg);
      const error = async (edits: Edit[]): Promise<number> =>
        apart(await develop(clean, edits), await develop(jpeg, edits));
      const work = `Growth of a JPEG's error in lightness: ${name}, ${JSON.stringify(edit[1])}`;
      yield figure(work, (await error([edit])) / (await error([])), { unit: '×', atMost: 1.3 });
    }
  },
};
