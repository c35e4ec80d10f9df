// LibRaw's WebAssembly module itself, since the package's entry needs a browser's Worker.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { LibRawSettings } from 'libraw-wasm';
import type { Vector3 } from '../../../core/color/matrix.ts';
import type { Size } from '../../../core/geometry.ts';

export type Settings = Omit<LibRawSettings, 'gamm'> & { gamm?: number[] };

/** Its size is upright. */
export interface Header extends Size {
  /** Bits that say how the sensor's picture is turned: mirror across, mirror down, transpose. */
  readonly flip: number;
  readonly left_margin: number;
  readonly top_margin: number;
}

export interface Metadata extends Header {
  readonly dng_version: number;
  readonly colors: number;
  readonly color_data: {
    /** The channels' gains: for daylight at first, and those that were used once it is developed. */
    readonly pre_mul: readonly number[];
    /** The gains that the camera recorded. */
    readonly cam_mul: readonly number[];
    /** From balanced channels to linear sRGB. */
    readonly rgb_cam: readonly (readonly number[])[];
    /** Once it is developed, the code that was taken for white, and the largest in the picture. */
    readonly maximum: number;
    readonly data_maximum: number;
    readonly dng_levels: { readonly baseline_exposure: number };
  };
}

export interface Image extends Size {
  readonly channels: 1 | 3;
  readonly data: Uint16Array;
}

interface LibRaw {
  open(file: Uint8Array, settings: Settings): void;
  metadata(full: false): Header;
  metadata(full: true): Metadata;
  imageData(): Size & { colors: 1 | 3; data: Uint16Array };
  thumbnailData(): { format: string; data: Uint8Array } | undefined;
  delete(): void;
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

/** Each file gets a LibRaw of its own, since one keeps its settings from file to file. */
export function withLibRaw<Result>(
  file: Uint8Array,
  settings: Settings,
  use: (libraw: LibRaw) => Result,
): Result {
  const libraw = new module.LibRaw();
  try {
    libraw.open(file, settings);
    return use(libraw);
  } finally {
    libraw.delete();
  }
}

const LINEAR = { noAutoBright: true, outputBps: 16, gamm: [1, 1, 0, 0, 0, 0] };

/** Scales so that no channel clips, and blends towards neutral where the sensor did. */
export const BLENDED_PROPHOTO: Settings = { highlight: 2, outputColor: 4 };

/** Linear samples, balanced for `neutral` or else as shot, and what LibRaw knew before and after. */
export function runLibRaw(
  file: Uint8Array,
  settings: Settings,
  neutral?: Vector3,
): { image: Image; before: Metadata; after: Metadata } {
  const balance: Settings = neutral
    ? { userMul: [1 / neutral[0], 1 / neutral[1], 1 / neutral[2], 1 / neutral[1]] }
    : { useCameraWb: true };
  return withLibRaw(file, { ...LINEAR, ...balance, ...settings }, (libraw) => {
    const before = libraw.metadata(true);
    const { width, height, colors: channels, data } = libraw.imageData();
    return { image: { width, height, channels, data }, before, after: libraw.metadata(true) };
  });
}

/** Whether LibRaw does not know the camera's colours, and has taken them for sRGB's. */
export function lacksMatrix({ colors, dng_version, color_data }: Metadata): boolean {
  const isIdentity = color_data.rgb_cam.every((row, y) =>
    row.every((entry, x) => entry === Number(x === y)),
  );
  return colors > 1 && !dng_version && isIdentity;
}
