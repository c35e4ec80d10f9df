import { hexOf } from '../../core/color/hex.ts';
import { PALETTE } from '../../core/filters/color/palette.ts';
import { autoLight } from '../../engine/auto-light.ts';
import { GREY } from '../../core/filters/color/white-balance.ts';
import { readLut } from '../../engine/codecs/read-lut.ts';
import type { Context, Handlers } from '../context.ts';
import { discardUpload, storeUpload } from '../storage/uploads.ts';

export function colorHandlers({ engine, grants, host }: Context): Handlers<'color'> {
  return {
    'color.autoLight': ({ document, node }) => autoLight(engine, document, node),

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

    'color.grey': ({ document, point }) => engine.measure(document, GREY, { point }),

    async 'color.palette'({ document, count }) {
      const colors = await engine.measure(document, PALETTE, { count });
      return colors.map(({ color, share }) => ({ color: hexOf(color), share }));
    },
  };
}
