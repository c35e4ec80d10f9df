import { scaledSize } from '../geometry.ts';
import type { Size } from '../geometry.ts';
import { flatMask } from '../operations/fill.ts';
import { asSocket } from '../operations/picture.ts';
import type { Picture } from '../operations/picture.ts';
import { stretch } from '../operations/resample.ts';
import { sourcePicture } from '../operations/source.ts';
import type { Source } from '../operations/source.ts';

/** A stack's result. The pixels of a draft are fewer than `size`. */
export interface Stacked {
  readonly size: Size;
  readonly image: Source;
  /** As a grey picture. Only some modes have one. */
  readonly depth?: Source | undefined;
}

export function stackedPicture(
  { size, image, depth }: Stacked,
  socket: string | undefined,
  scale: number,
): Picture {
  const source = socket === undefined ? image : depth;
  if (!source) return flatMask(size, scale, 1);
  const own = Math.min(1, (scale * size.width) / source.pixels.width);
  const picture = stretch(sourcePicture(source, own), size, scaledSize(size, scale));
  return asSocket(picture, socket === undefined ? 'image' : 'mask');
}
