import { useShallow } from 'zustand/shallow';
import { inTurn, inverseOf, scaling, translation } from '../../core/affine.ts';
import type { Affine } from '../../core/affine.ts';
import { fractionMapOf, inputSizeOf } from '../../core/document/placement.ts';
import type { Size } from '../../core/geometry.ts';
import { usePictureTransform } from '../canvas/picture-transform.ts';
import { sourceSizeOf } from '../canvas/shown.ts';
import { useCanvas } from '../canvas/store.ts';
import { currentPhoto, usePhotos } from '../photos/store.ts';
import type { Photo } from '../photos/store.ts';

/** Between pixels of a node's input and CSS pixels of the overlay layer, through the framing. */
export interface NodeTransform {
  readonly size: Size;
  readonly toScreen: Affine;
  readonly fromScreen: Affine;
  /** CSS pixels to a pixel of the input. */
  readonly scale: number;
}

/** Flat, so that two can be compared cheaply. */
export type Route = readonly [width: number, height: number, ...Affine];

/** The size of a node's input, and the map from its fractions to those of `output`. */
export function routeOf(photo: Photo, id: string, output: string): Route | undefined {
  const size = inputSizeOf(photo.document, id, sourceSizeOf(photo));
  // A mask from a file may lie on the way. It is stretched to fit, so its own size does not matter.
  const map = fractionMapOf(photo.document, id, output, () => photo.info);
  return size && map && [size.width, size.height, ...map.forward];
}

export function useRouteTransform(
  find: (photo: Photo) => Route | undefined,
): NodeTransform | undefined {
  const shown = usePictureTransform();
  const route = usePhotos(
    useShallow((state) => {
      const photo = currentPhoto(state);
      return photo && find(photo);
    }),
  );
  if (!shown || !route) return undefined;
  const [width, height, ...forward] = route;
  const [left, top] = shown.toScreen([0, 0]);
  const [right, bottom] = shown.toScreen([1, 1]);
  const toScreen = inTurn(
    scaling(1 / width, 1 / height),
    forward,
    scaling(right - left, bottom - top),
    translation(left, top),
  );
  const scale = Math.hypot(toScreen[0], toScreen[1]);
  return { size: { width, height }, toScreen, fromScreen: inverseOf(toScreen), scale };
}

/** Undefined while the canvas shows nothing that is made from the node. */
export function useNodeTransform(id: string): NodeTransform | undefined {
  const viewed = useCanvas((state) => state.viewedNode);
  return useRouteTransform((photo) => routeOf(photo, id, viewed ?? photo.document.output));
}

/** Where a point of the screen lies, in fractions of the node's input. */
export function fractionsAt({ fromScreen, size }: NodeTransform): Affine {
  return inTurn(fromScreen, scaling(1 / size.width, 1 / size.height));
}

/** A map without its translation, for distances. */
export function stepsOf([a, b, c, d]: Affine): Affine {
  return [a, b, c, d, 0, 0];
}
