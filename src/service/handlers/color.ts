import { createHash } from 'node:crypto';
import { mkdir, rm, rmdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { dominantColorsOf } from '../../core/color/dominant-colors.ts';
import { hexOf } from '../../core/color/hex.ts';
import { photoDocument } from '../../core/document/recipe.ts';
import { MEASURED_EDGE, MEASURED_ENCODING } from '../../core/filters/measurement.ts';
import { longEdgeOf } from '../../core/geometry.ts';
import { readLut } from '../../engine/codecs/read-lut.ts';
import { writeAtomically } from '../../engine/files/atomic-write.ts';
import { withFileErrors } from '../../engine/files/file-error.ts';
import type { Context, Handlers } from '../context.ts';

/** The least that can be rendered to learn a picture's size. */
const ONE_PIXEL = { scale: 0.01, region: { x: 0, y: 0, width: 1, height: 1 }, lenient: true };

export function colorHandlers({ engine, grants, host }: Context): Handlers<'color'> {
  return {
    async 'color.keepLut'({ name, bytes }) {
      const digest = createHash('sha256').update(bytes).digest('hex');
      const path = join(host.dataFolder, 'luts', digest.slice(0, 32), name);
      await withFileErrors('write', path, () => mkdir(dirname(path), { recursive: true }));
      await writeAtomically(path, [bytes], { force: true });
      try {
        await readLut(path);
      } catch (error) {
        await rm(path, { force: true });
        await rmdir(dirname(path)).catch(() => undefined);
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
