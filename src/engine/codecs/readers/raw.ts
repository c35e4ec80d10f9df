import { throughRawCurve } from '../../../core/color/raw-curve.ts';
import type { SourcePixels } from '../../../core/pixels.ts';
import { metadataOfRaw } from './raw-metadata.ts';
import { WorkerModule } from '../../workers/worker-module.ts';
import { profileForPixels } from '../gamut.ts';
import { peekInto, type ReadBytes } from '../../files/read-bytes.ts';
import { hasDataPastEnd } from '../../containers/boxes.ts';
import { readSmall } from './libvips.ts';
import { checkSize, unreadable, unreadableError, type PictureFile } from './picture-file.ts';
import { hasPicturePastEnd } from '../../containers/raw-tiff.ts';
import type * as Raw from './raw-worker.ts';

/** LibRaw needs 16 bytes a pixel and the file, and its WebAssembly has 2 GB. */
const MAX_PIXELS = 110e6;
/** Where Fujifilm's header gives the offset of the sensor's data, and then its length. */
const RAF_SENSOR_DATA = 100;

const developer = new WorkerModule<typeof Raw>('./raw-worker', import.meta.url);
/**
 * A thread of its own, so that a header or a thumbnail never waits for a photo. It holds little
 * memory, and so outlasts the developing of one photo, ready for the next.
 */
const previewer = new WorkerModule<typeof Raw>('./raw-worker', import.meta.url, 20_000);

export async function openRaw(path: string): Promise<PictureFile> {
  const refuse = unreadable(path, 'raw');
  if (await peekInto(path, isCutOff)) throw unreadableError(path, 'raw');
  const size = await previewer.call('measure', [path]).catch(refuse);
  checkSize(path, size, MAX_PIXELS);
  const thumbnail = (): Promise<Raw.Thumbnail | undefined> =>
    previewer.call('thumbnail', [path]).catch(() => undefined);

  return {
    ...size,
    depth: 16,
    hasAlpha: false,
    isSlow: true,
    readMetadata: () => metadataOfRaw(path, async () => (await thumbnail())?.jpeg),

    async decode({ sceneLight = false } = {}) {
      const developed = await developer.call('develop', [path, sceneLight]).catch(refuse);
      const pixels = trimmed(developed.pixels);
      const profile =
        pixels.channels === 1 ? 'srgb' : profileForPixels(pixels, pixels.scene && throughRawCurve);
      return { pixels, colorSpace: 'Camera RAW', profile, faults: developed.faults };
    },

    async preview(longEdge) {
      const found = await thumbnail();
      return found && readSmall(found.jpeg, longEdge, found).catch(() => undefined);
    },
  };
}

/** Drops the samples that a crop has left over at the end. */
function trimmed({ scene, ...pixels }: SourcePixels): SourcePixels {
  const data = pixels.data.subarray(0, pixels.width * pixels.height * pixels.channels);
  const blown = scene?.blown && trimmed(scene.blown);
  return { ...pixels, data, ...(scene && { scene: { ...scene, blown } }) };
}

/** LibRaw would make up the rest of some kinds. */
function isCutOff(read: ReadBytes, size: number): boolean {
  const start = Buffer.concat([read(0, RAF_SENSOR_DATA + 8)], RAF_SENSOR_DATA + 8);
  const text = start.toString('latin1');
  if (text.startsWith('ftyp', 4)) return hasDataPastEnd(read, size);
  if (!text.startsWith('FUJIFILM')) return hasPicturePastEnd(read, size);
  return start.readUInt32BE(RAF_SENSOR_DATA) + start.readUInt32BE(RAF_SENSOR_DATA + 4) > size;
}
