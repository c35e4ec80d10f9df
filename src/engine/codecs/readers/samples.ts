// Steps that bring decoders' samples into the one form that `Pixels` has. All work in place.
import type { Pixels, Samples } from '../../../core/pixels.ts';

/** From codes of `bits` bits, stored `shift` bits up, to the whole 16-bit range. */
export function widen(data: Samples, bits: number, shift = 0): void {
  const scale = 0xffff / (2 ** bits - 1);
  for (let at = 0; at < data.length; at++) data[at] = ((data[at] ?? 0) >> shift) * scale + 0.5;
}

export function straighten({ channels, depth, data }: Pixels): void {
  const top = 2 ** depth - 1;
  for (let pixel = 0; pixel < data.length; pixel += channels) {
    const alpha = data[pixel + channels - 1] ?? 0;
    for (let at = pixel; alpha > 0 && at < pixel + channels - 1; at++) {
      const share = (data[at] ?? 0) / alpha;
      data[at] = depth === 32 ? share : Math.round(Math.min(share, 1) * top);
    }
  }
}
