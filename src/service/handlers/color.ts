import { dominantColorsOf } from '../../core/color/dominant-colors.ts';
import { hexOf } from '../../core/color/hex.ts';
import { photoDocument } from '../../core/document/recipe.ts';
import { MEASURED_EDGE, MEASURED_ENCODING } from '../../core/filters/measurement.ts';
import { longEdgeOf } from '../../core/geometry.ts';
import { readLut } from '../../engine/codecs/read-lut.ts';
import type { Context, Handlers } from '../context.ts';
import { discardUpload, keepUpload } from '../storage/uploads.ts';

/** The least that can be rendered to learn a picture's size. */
const ONE_PIXEL = { scale: 0.01, region: { x: 0, y: 0, width: 1, height: 1 }, lenient: true };

export function colorHandlers({ engine, grants, host }: Context): Handlers<'color'> {
  return {
    async 'color.keepLut'({ name, bytes }) {
      const { path, isNew } = await keepUpload(host, name, bytes);
      try {
        await readLut(path);
      } catch (error) {
        if (isNew) await discardUpload(path);
        throw error;
      }
      grants.addFilesOf(photoDocument(path));
      return path;
    },

    async 'color.palette'({ document, count }) {
      grants.check(document);
      const { fullSize } = await engine.render(document, ONE_PIXEL);
      const scale = Math.min(1, MEASURED_EDGE / longEdgeOf(fullSize));
      const pixels = await engine.render(document, { ...MEASURED_ENCODING, scale, lenient: true });
      return dominantColorsOf(pixels, count).map(({ color, share }) => ({
        color: hexOf(color),
        share,
      }));
    },
  };
}
