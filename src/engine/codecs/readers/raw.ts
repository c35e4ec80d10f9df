import { metadataOfRaw } from './raw-metadata.ts';
import { WorkerModule } from '../../workers/worker-module.ts';
import { profileForPixels } from '../gamut.ts';
import { peekInto, type ReadBytes } from '../../files/read-bytes.ts';
import { standardEncoding, withEncoding } from '../source-color.ts';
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
/** A thread of its own, so that a header or a thumbnail never waits for a photo. */
const previewer = new WorkerModule<typeof Raw>('./raw-worker', import.meta.url);

const UNKNOWN_COLORS =
  'comes from a camera whose colours Tintype does not know, so they may look dull or wrong';

const CONTRAST = 1.3;
/** Cameras expose mid-grey at about a tenth of what the sensor holds. */
const MID_GREY = { recorded: 0.1, shown: 0.18 };

/**
 * An S-curve like a camera's own (Naka and Rushton's), through black, mid-grey and white. It keeps
 * rising past white, so that highlights can be brought back.
 */
function rawToneCurve(light: number): number {
  const grey = MID_GREY.recorded ** CONTRAST;
  const knee = (grey * (1 - MID_GREY.shown)) / (MID_GREY.shown - grey);
  const steepened = light ** CONTRAST;
  return ((1 + knee) * steepened) / (steepened + knee);
}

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

    async decode() {
      const {
        pixels: linear,
        gain,
        lacksMatrix,
      } = await developer.call('develop', [path]).catch(refuse);
      const curves = [(sample: number) => rawToneCurve(sample * gain)];
      const pixels = withEncoding(linear, {
        ...standardEncoding(linear.channels === 1 ? 'srgb' : 'prophoto'),
        curves,
      });
      const profile = linear.channels === 1 ? 'srgb' : profileForPixels(pixels);
      return {
        pixels,
        colorSpace: 'Camera RAW',
        profile,
        faults: lacksMatrix ? [UNKNOWN_COLORS] : [],
      };
    },

    async preview(longEdge) {
      const found = await thumbnail();
      return found && readSmall(found.jpeg, longEdge, found).catch(() => undefined);
    },
  };
}

/** LibRaw would make up the rest of some kinds. */
function isCutOff(read: ReadBytes, size: number): boolean {
  const start = Buffer.concat([read(0, RAF_SENSOR_DATA + 8)], RAF_SENSOR_DATA + 8);
  const text = start.toString('latin1');
  if (text.startsWith('ftyp', 4)) return hasDataPastEnd(read, size);
  if (!text.startsWith('FUJIFILM')) return hasPicturePastEnd(read, size);
  return start.readUInt32BE(RAF_SENSOR_DATA) + start.readUInt32BE(RAF_SENSOR_DATA + 4) > size;
}
