import { mkdir, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { ApiError } from '../../core/api/reply.ts';
import { suitedToPhoto } from '../../core/editing/raw-steps.ts';
import { applyRecipe } from '../../core/graph/recipe.ts';
import { bytesOf } from '../../core/pixels.ts';
import { standardEncoding, withEncoding } from '../../engine/codecs/source-color.ts';
import { writeAtomically } from '../../engine/files/atomic-write.ts';
import { FileExistsError, withFileErrors } from '../../engine/files/file-error.ts';
import type { Context, Handlers } from '../context.ts';
import { LatestWins } from '../previews/latest-wins.ts';
import { openPaths } from '../opening/open-files.ts';

/** What the live frame is called in a document. It is no absolute path, so it hides no file. */
const LIVE_PATH = 'camera';

export function cameraHandlers(context: Context): Handlers<'camera'> {
  const { engine, host } = context;
  const lane = new LatestWins();
  let count = 0;

  return {
    'camera.preview'({ preset, width, height, pixels: data }) {
      const document = suitedToPhoto(applyRecipe(preset, LIVE_PATH, { width, height }));
      return lane.run(LIVE_PATH, async () => {
        const pixels = { width, height, channels: 4, depth: 8, data } as const;
        const key = `${LIVE_PATH} ${++count}`;
        const source = { key, pixels: withEncoding(pixels, standardEncoding('srgb')) };
        const standIns = new Map([[LIVE_PATH, source]]);
        const frame = await engine.render(document, { standIns, lenient: true });
        const shown = bytesOf(frame.data) as Uint8Array<ArrayBuffer>;
        return { width: frame.width, height: frame.height, pixels: shown };
      });
    },

    async 'camera.keep'({ jpeg, time, frame }) {
      const path = await writeNew(join(host.cameraFolder, shotStemAt(time, frame)), jpeg);
      const [outcome] = await openPaths(context, [path]);
      if (outcome && !('error' in outcome)) return outcome;
      await rm(path, { force: true });
      throw new ApiError('The camera gave a picture that cannot be read.');
    },
  };
}

/** In local time, as macOS names its screenshots. */
function shotStemAt(time: number, frame: number | undefined): string {
  const local = new Date(time - new Date(time).getTimezoneOffset() * 60_000).toISOString();
  const when = `${local.slice(0, 10)} at ${local.slice(11, 19).replaceAll(':', '.')}`;
  if (frame === undefined) return `Photo ${when}`;
  return join(`Burst ${when}`, `Frame ${String(frame).padStart(3, '0')}`);
}

async function writeNew(stem: string, jpeg: Uint8Array): Promise<string> {
  await withFileErrors('write', dirname(stem), () => mkdir(dirname(stem), { recursive: true }));
  for (let attempt = 1; ; attempt++) {
    const path = attempt === 1 ? `${stem}.jpg` : `${stem} (${attempt}).jpg`;
    try {
      await writeAtomically(path, [jpeg]);
      return path;
    } catch (error) {
      if (!(error instanceof FileExistsError)) throw error;
    }
  }
}
