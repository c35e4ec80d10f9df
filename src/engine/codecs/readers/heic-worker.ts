// libheif through its C interface, since the package's wrapper gives only 8-bit RGBA.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { MainModule } from 'libheif-js/libheif-wasm/libheif.js';
import { allocateSamples, bytesOf, type Channels, type Pixels } from '../../../core/pixels.ts';
import { readWhole } from '../../files/read-bytes.ts';
import { widen } from './samples.ts';

export interface Decoded {
  readonly picture: Pixels;
  readonly depthMap?: Pixels | undefined;
}

type Pointer = number;

const require = createRequire(import.meta.url);
const load = require('libheif-js/libheif-wasm/libheif.js') as (options: object) => MainModule;
const heif = load({
  wasmBinary: readFileSync(require.resolve('libheif-js/libheif-wasm/libheif.wasm')),
});

/** libheif's colour space, chroma at 8 and at more bits, and plane, by the channels wanted. */
const LAYOUTS = {
  1: { space: 2, chroma: { 8: 0, 16: 0 }, plane: 0 },
  3: { space: 1, chroma: { 8: 10, 16: 14 }, plane: 10 },
  4: { space: 1, chroma: { 8: 11, 16: 15 }, plane: 10 },
} as const;
/** The one kind of depth map in which white is far, and where its description says so. */
const UNIFORM_DISTANCE = { code: 2, offset: 40 };

/** C returns a `heif_error` through its first argument, and a result through another. */
const error = heif._malloc(12);
const result = heif._malloc(4);

const memory = (): Uint8Array => heif.HEAPU8 as Uint8Array;
const wordAt = (at: Pointer): number => new DataView(memory().buffer).getUint32(at, true);

/** Upright and whole: libheif joins the tiles, crops, turns and mirrors. */
export async function decode(path: string): Promise<Decoded> {
  return withPrimary(await readWhole(path), (primary) => ({
    picture: colorsOf(primary),
    depthMap: depthMapOf(primary),
  }));
}

/** The primary picture of a file in memory. */
export function samples(file: Uint8Array, channels: 1 | 3): Pixels {
  return withPrimary(file, (primary) => pixelsOf(primary, channels));
}

export async function thumbnail(path: string): Promise<Pixels | undefined> {
  return withPrimary(await readWhole(path), (primary) => {
    if (heif._heif_image_handle_get_list_of_thumbnail_IDs(primary, result, 1) === 0)
      return undefined;
    heif._heif_image_handle_get_thumbnail(error, primary, wordAt(result), result);
    return withHandle(colorsOf);
  });
}

/** Nothing is freed after an error, which ends the thread. */
function withPrimary<Result>(file: Uint8Array, use: (handle: Pointer) => Result): Result {
  const bytes = heif._malloc(file.length);
  memory().set(file, bytes);
  const context = heif._heif_context_alloc();
  heif._heif_context_read_from_memory_without_copy(error, context, bytes, file.length, 0);
  checked();
  heif._heif_context_get_primary_image_handle(error, context, result);
  const used = withHandle(use);
  heif._heif_context_free(context);
  heif._free(bytes);
  return used;
}

/** Uses the handle that the last call gave. */
function withHandle<Result>(use: (handle: Pointer) => Result): Result {
  const handle = checked();
  const used = use(handle);
  heif._heif_image_handle_release(handle);
  return used;
}

function checked(): Pointer {
  if (wordAt(error) !== 0) throw new Error(`libheif error ${wordAt(error)}.${wordAt(error + 4)}`);
  return wordAt(result);
}

function colorsOf(handle: Pointer): Pixels {
  return pixelsOf(handle, heif._heif_image_handle_has_alpha_channel(handle) ? 4 : 3);
}

function depthMapOf(primary: Pointer): Pixels | undefined {
  if (heif._heif_image_handle_get_list_of_depth_image_IDs(primary, result, 1) === 0)
    return undefined;
  const id = wordAt(result);
  heif._heif_image_handle_get_depth_image_handle(error, primary, id, result);
  const map = withHandle((handle) => pixelsOf(handle, 1));
  if (!heif._heif_image_handle_get_depth_image_representation_info(primary, id, result)) return map;
  const whiteIsFar = wordAt(wordAt(result) + UNIFORM_DISTANCE.offset) === UNIFORM_DISTANCE.code;
  heif._heif_depth_representation_info_free(wordAt(result));
  return whiteIsFar ? { ...map, data: map.data.map((code) => 2 ** map.depth - 1 - code) } : map;
}

function pixelsOf(handle: Pointer, channels: Exclude<Channels, 2>): Pixels {
  const depth = heif._heif_image_handle_get_luma_bits_per_pixel(handle) > 8 ? 16 : 8;
  const { space, chroma, plane } = LAYOUTS[channels];
  heif._heif_decode_image(error, handle, result, space, chroma[depth], 0);
  const image = checked();
  const width = heif._heif_image_get_width(image, plane);
  const height = heif._heif_image_get_height(image, plane);
  const first = heif._heif_image_get_plane_readonly(image, plane, result) >>> 0;
  const stride = wordAt(result);

  const data = allocateSamples(depth, width * height * channels);
  const rowBytes = data.byteLength / height;
  for (let row = 0; row < height; row++) {
    const start = first + row * stride;
    bytesOf(data).set(memory().subarray(start, start + rowBytes), row * rowBytes);
  }
  if (depth === 16) widen(data, heif._heif_image_get_bits_per_pixel_range(image, plane));
  heif._heif_image_release(image);
  return { width, height, channels, depth, data };
}
