// Gain-map JPEGs as an independent decoder sees them: libvips, with Google's libultrahdr.
import { readFile } from 'node:fs/promises';
import loadVips from 'wasm-vips';

export interface Light {
  readonly width: number;
  readonly height: number;
  /** Linear RGB in the file's own primaries, as it is stored: not turned upright. */
  readonly data: Float32Array;
}

let loading: ReturnType<typeof loadVips> | undefined;

export async function decodeUltraHdr(path: string): Promise<Light> {
  const vips = await (loading ??= loadVips({ dynamicLibraries: [] }));
  const base = vips.Image.uhdrloadBuffer(await readFile(path));
  const image = base.uhdr2scRGB();
  const { width, height } = image;
  const data = image.writeToMemory() as Float32Array;
  for (const each of [image, base]) each.delete();
  return { width, height, data };
}
