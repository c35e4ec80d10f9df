import { inTurn, stretching, translation, type Affine } from '../../affine.ts';
import { sameSize, scaledSize, type Size } from '../../geometry.ts';
import { scaleOf, type Picture } from '../../operations/picture.ts';
import { stretch } from '../../operations/resample.ts';
import { warp } from '../../operations/warp.ts';
import type { BuildContext } from '../define.ts';
import { choice } from '../parameter.ts';

/** How a second picture of another size is laid on the main one. It is always centred. */
export const FIT = choice('Fit', ['cover', 'contain', 'stretch', 'actual-size']);

export type Fit = typeof FIT.default;

/** The middle of the picture that is `kept`, and the size that this is `shown` at. */
function framingOf(picture: Size, canvas: Size, fit: Fit): { kept: Size; shown: Size } {
  const ratios = [canvas.width / picture.width, canvas.height / picture.height];
  switch (fit) {
    case 'cover':
      return { kept: scaledSize(canvas, 1 / Math.max(...ratios)), shown: canvas };
    case 'contain':
      return { kept: picture, shown: scaledSize(picture, Math.min(...ratios)) };
    case 'stretch':
      return { kept: picture, shown: canvas };
    case 'actual-size':
      return { kept: picture, shown: picture };
  }
}

function centering(from: Size, to: Size): Affine {
  const half = (difference: number): number => Math.trunc(difference / 2);
  return translation(half(to.width - from.width), half(to.height - from.height));
}

/** From a second picture's pixels to the main one's. */
export function fitMap(picture: Size, canvas: Size, fit: Fit): Affine {
  const { kept, shown } = framingOf(picture, canvas, fit);
  return inTurn(centering(picture, kept), stretching(kept, shown), centering(shown, canvas));
}

/** `picture`, which is on `socket`, at the size and on the grid of `main`. */
export function fitOnto(
  main: Picture,
  picture: Picture,
  fit: Fit,
  { scale, inputAt }: BuildContext,
  socket: string,
): Picture {
  const { kept, shown } = framingOf(picture.size, main.size, fit);
  const zoom = Math.max(shown.width / kept.width, shown.height / kept.height);
  const detailed = (scale < 1 && inputAt(socket, scale * zoom)) || picture;
  const middle = centeredOn(detailed, kept, scaledSize(kept, scaleOf(detailed)));
  const grid = main.value.extent;
  const sized = stretch(
    middle,
    shown,
    sameSize(shown, main.size) ? grid : scaledSize(shown, scale),
  );
  return centeredOn(sized, main.size, grid);
}

function centeredOn(picture: Picture, size: Size, grid: Size): Picture {
  if (sameSize(picture.size, size)) return picture;
  return warp(picture, { size, map: centering(picture.size, size) }, grid);
}
