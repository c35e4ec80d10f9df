// LibRaw's WebAssembly module itself, since the package's entry needs a browser's Worker.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { LibRawSettings } from 'libraw-wasm';
import type { Size } from '../../../core/geometry.ts';
import type { Pixels } from '../../../core/pixels.ts';
import { peekInto, readWhole } from '../../files/read-bytes.ts';
import { withReadableModel } from './ciff.ts';

export interface Developed {
  /** Linear ProPhoto RGB, white-balanced as shot. */
  readonly pixels: Pixels;
  /** Takes a sample, from 0 to 1, to light of which 1 is the brightest neutral that was recorded. */
  readonly gain: number;
  /** LibRaw does not know the camera's colours, and has taken them for sRGB's. */
  readonly lacksMatrix: boolean;
}

export interface Thumbnail {
  /** Not yet upright. */
  readonly jpeg: Uint8Array;
  readonly clockwise: number;
}

interface LibRaw {
  open(file: Uint8Array, settings: Omit<LibRawSettings, 'gamm'> & { gamm?: number[] }): void;
  metadata(full: boolean): Size & {
    flip: number;
    dng_version: number;
    color_data: {
      pre_mul: number[];
      rgb_cam: number[][];
      dng_levels: { baseline_exposure: number };
    };
  };
  imageData(): Size & { colors: 1 | 3; data: Uint16Array };
  thumbnailData(): { format: string; data: Uint8Array } | undefined;
}

const resolve = (name: string): string =>
  createRequire(import.meta.url).resolve(`libraw-wasm/dist/${name}`);
const { default: load } = (await import(pathToFileURL(resolve('libraw.js')).href)) as {
  default: (options: object) => Promise<{ LibRaw: new () => LibRaw }>;
};
const module = await load({
  wasmBinary: readFileSync(resolve('libraw.wasm')),
  printErr: () => undefined,
});
const libraw = new module.LibRaw();

const LINEAR_PROPHOTO = {
  useCameraWb: true,
  // Scales so that no channel clips, and blends towards neutral where the sensor did.
  highlight: 2,
  noAutoBright: true,
  outputColor: 4,
  outputBps: 16,
  gamm: [1, 1, 0, 0, 0, 0],
};

/** By LibRaw's `flip`. */
const TURNS: Readonly<Record<number, number>> = { 3: 180, 5: 270, 6: 90 };
/** Cameras put their headers first, but other programs may not. */
const LIKELY_HEADER_BYTES = 1 << 20;
/** LibRaw gives −999 for a file that states none. */
const MAX_BASELINE_STOPS = 10;

async function readForLibRaw(path: string): Promise<Buffer> {
  return withReadableModel(await readWhole(path));
}

export async function measure(path: string): Promise<Size> {
  try {
    libraw.open(await peekInto(path, (read) => read(0, LIKELY_HEADER_BYTES)), {});
  } catch {
    libraw.open(await readForLibRaw(path), {});
  }
  const { width, height } = libraw.metadata(false);
  return { width, height };
}

export async function develop(path: string): Promise<Developed> {
  libraw.open(await readForLibRaw(path), LINEAR_PROPHOTO);
  const { width, height, colors, data } = libraw.imageData();
  const { color_data: color, dng_version: dngVersion } = libraw.metadata(true);
  const { pre_mul: balance, dng_levels: levels, rgb_cam: matrix } = color;
  const isIdentity = matrix.every((row, y) => row.every((entry, x) => entry === Number(x === y)));
  const stops =
    Math.abs(levels.baseline_exposure) < MAX_BASELINE_STOPS ? levels.baseline_exposure : 0;
  return {
    pixels: { width, height, channels: colors, depth: 16, data },
    gain: 2 ** stops / Math.min(...balance.slice(0, colors)),
    lacksMatrix: colors > 1 && !dngVersion && isIdentity,
  };
}

export async function thumbnail(path: string): Promise<Thumbnail | undefined> {
  libraw.open(await readForLibRaw(path), {});
  const found = libraw.thumbnailData();
  const clockwise = TURNS[libraw.metadata(false).flip] ?? 0;
  return found?.format === 'jpeg' ? { jpeg: found.data, clockwise } : undefined;
}
