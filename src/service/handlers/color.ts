import { dominantColorsOf } from '../../core/filters/color/dominant-colors.ts';
import { hexOf } from '../../core/color/hex.ts';
import { readLut } from '../../engine/codecs/read-lut.ts';
import type { Context, Handlers } from '../context.ts';
import { measuredPixelsOf } from '../previews/measured-pixels.ts';
import { discardUpload, keepUpload } from '../storage/uploads.ts';

export function colorHandlers(context: Context): Handlers<'color'> {
  const { grants, host } = context;
  return {
    async 'color.keepLut'({ name, bytes }) {
      const { path, isNew } = await keepUpload(host, name, bytes);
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
      const pixels = await measuredPixelsOf(context, document);
      return dominantColorsOf(pixels, count).map(({ color, share }) => ({
        color: hexOf(color),
        share,
      }));
    },
  };
}
