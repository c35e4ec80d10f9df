import type { Size } from '../../../core/geometry.ts';
import { peekInto, readWhole } from '../../files/read-bytes.ts';
import { developWithCurve } from '../raw/develop-with-curve.ts';
import { developSceneLight } from '../raw/develop-scene-light.ts';
import type { Developed } from '../raw/developed.ts';
import { readDng } from '../raw/dng.ts';
import { withLibRaw } from '../raw/libraw.ts';
import { sensorFrameOf } from '../raw/sensor-frame.ts';
import { withReadableModel } from './ciff.ts';

export interface Thumbnail {
  /** Not yet upright. */
  readonly jpeg: Uint8Array;
  readonly clockwise: number;
}

/** By LibRaw's `flip`. */
const TURNS: Readonly<Record<number, number>> = { 3: 180, 5: 270, 6: 90 };
/** Cameras put their headers first, but other programs may not. */
const LIKELY_HEADER_BYTES = 1 << 20;

async function readForLibRaw(path: string): Promise<Buffer> {
  return withReadableModel(await readWhole(path));
}

export async function measure(path: string): Promise<Size> {
  const dng = await peekInto(path, readDng);
  const sizeOf = (file: Buffer): Size => {
    const header = withLibRaw(file, {}, (libraw) => libraw.metadata(false));
    const { width, height } = sensorFrameOf(header, header, dng).crop;
    return { width, height };
  };
  try {
    return sizeOf(await peekInto(path, (read) => read(0, LIKELY_HEADER_BYTES)));
  } catch {
    return sizeOf(await readForLibRaw(path));
  }
}

export async function develop(path: string, sceneLight: boolean): Promise<Developed> {
  return (sceneLight ? developSceneLight : developWithCurve)(await readForLibRaw(path));
}

export async function thumbnail(path: string): Promise<Thumbnail | undefined> {
  return withLibRaw(await readForLibRaw(path), {}, (libraw) => {
    const found = libraw.thumbnailData();
    const clockwise = TURNS[libraw.metadata(false).flip] ?? 0;
    return found?.format === 'jpeg' ? { jpeg: found.data, clockwise } : undefined;
  });
}
