import { scaledSize, type Size } from '../geometry.ts';
import { flatMask, flatMaskOver } from '../operations/fill.ts';
import { asSocket, type Picture } from '../operations/picture.ts';
import { stretch } from '../operations/resample.ts';
import { sourcePicture, type Source } from '../operations/source.ts';
import type { PhotoFile } from '../picture-info.ts';
import { withAlpha } from './codes.ts';
import { layFrame, type Placing } from './lay.ts';
// Imported for the kernels that they declare.
import './modes/index.ts';

/** A stack's result. The pixels of a draft are fewer than `size`. */
export interface MergedStack {
  readonly size: Size;
  readonly image: Source;
  /** As a grey picture. Only some modes have one. */
  readonly depth?: Source | undefined;
  /** The reference's, with what there is to say about any frame. */
  readonly file: PhotoFile | undefined;
}

/** One frame in place of the result: as it lies there, if it has been aligned. */
export interface LoneFrame {
  readonly from: string;
  readonly placing?: Placing | undefined;
}

export type Stacked = MergedStack | LoneFrame;

interface StackContext {
  readonly outlet: { readonly socket?: string | undefined };
  readonly scale: number;
  readonly wireAt: (wire: string, scale: number) => Picture;
}

export function stackedPicture(stacked: Stacked, context: StackContext): Picture {
  const { outlet, scale } = context;
  if ('from' in stacked) {
    const picture = lonePicture(stacked, context);
    return outlet.socket === undefined ? picture : flatMaskOver(picture, 1);
  }
  const { size, image, depth } = stacked;
  const source = outlet.socket === undefined ? image : depth;
  if (!source) return flatMask(size, scale, 1);
  const picture = stretch(reducedPicture(source, size, scale), size, scaledSize(size, scale));
  return asSocket(picture, outlet.socket === undefined ? 'image' : 'mask');
}

/** A source that may be a small copy of a picture of `size`, as near to `scale` as it has pixels for. */
export function reducedPicture(source: Source, size: Size, scale: number): Picture {
  return {
    ...sourcePicture(source, Math.min(1, scale * (size.width / source.pixels.width))),
    size,
  };
}

function lonePicture({ from, placing }: LoneFrame, { scale, wireAt }: StackContext): Picture {
  const frame = wireAt(from, scale);
  if (!placing) return frame;
  const { color, coverage } = layFrame((at) => wireAt(from, at), placing, scale);
  const isOpaque = placing.fills && frame.value.channels < 4;
  const { width, height } = placing.region;
  const value = isOpaque ? color : withAlpha(color, coverage);
  return { size: { width, height }, form: 'linear', value };
}
