import { dominantColorsOf } from '../../core/filters/color/dominant-colors.ts';
import { hexOf } from '../../core/color/hex.ts';
import { readLut } from '../../engine/codecs/read-lut.ts';
import type { Context, Handlers } from '../context.ts';
import { measuredPixelsOf } from '../previews/measured-pixels.ts';
import { discardUpload, storeUpload } from '../storage/uploads.ts';

export function colorHandlers({ engine, grants, host }: Context): Handlers<'color'> {
  return {
    async 'color.keepLut'({ name, bytes }) {
      const { path, isNew } = await storeUpload(host, name, bytes);
      try {
        await readLut(path);
      } catch (error) {
        if (isNew) await discardUpload(path);
        throw error;
      }
      grants.add(path);
      return path;
    },

    async 'color.palette'({ document, count }) {
      const pixels = await measuredPixelsOf(engine, document);
      return dominantColorsOf(pixels, count).map(({ color, share }) => ({
        color: hexOf(color),
        share,
      }));
    },
  };
}
