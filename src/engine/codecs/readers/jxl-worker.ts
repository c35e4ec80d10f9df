// sharp's libvips is built without libjxl. The WebAssembly build of libvips has it.
import loadVips from 'wasm-vips';
import type { Channels, Pixels } from '../../../core/pixels.ts';

const vips = await loadVips({ dynamicLibraries: ['vips-jxl.wasm'], printErr: () => undefined });
vips.Cache.max(0);

/** The first frame, upright, and the profile that describes its samples. */
export function decode(codestream: Uint8Array): { pixels: Pixels; icc: Uint8Array } {
  const image = vips.Image.jxlloadBuffer(codestream, { fail_on: 'truncated' });
  const { width, height } = image;
  const channels = image.bands as Channels;
  const data = image.writeToMemory() as Pixels['data'];
  const depth = (8 * data.BYTES_PER_ELEMENT) as Pixels['depth'];
  const icc = image.getBlob('icc-profile-data').slice();
  image.delete();
  return { pixels: { width, height, channels, depth, data }, icc };
}
