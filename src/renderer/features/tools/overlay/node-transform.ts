import { useShallow } from 'zustand/shallow';
import { inTurn, scaling, translation, type Affine } from '../../../../core/affine.ts';
import { movesPicture } from '../../../../core/editing/edit-framing.ts';
import { fractionMapOf, inputSizeOf } from '../../../../core/editing/placement.ts';
import { inFractions, type Point, type Size } from '../../../../core/geometry.ts';
import { updateNodes, withBypass } from '../../../../core/graph/edit-nodes.ts';
import {
  apply,
  homographyOf,
  invert,
  multiply,
  tangentOf,
  type Homography,
} from '../../../../core/homography.ts';
import { usePictureTransform } from '../../../state/canvas/picture-transform.ts';
import { framedDocumentOf } from '../../../state/canvas/shown-document.ts';
import { useCanvas } from '../../../state/canvas/store.ts';
import type { Photo } from '../../../state/photos/photo.ts';
import { useCurrentPhoto } from '../../../state/photos/store.ts';
import { everySourceSizeOf, useSizesLearnt } from './source-sizes.ts';

/** Between pixels of a node's input and CSS pixels of the overlay layer, through the framing. */
export interface NodeTransform {
  readonly size: Size;
  readonly toScreen: Homography;
  readonly fromScreen: Homography;
  /** The point of the input that is in the middle of what is shown. */
  readonly middle: Point;
}

/** Flat, so that two can be compared cheaply. */
export type Route = readonly [width: number, height: number, ...Homography];

/** The size of a node's input, and the map from its fractions to those of `output`. */
export function routeOf(photo: Photo, id: string, output: string): Route | undefined {
  // A node's points say where it moves the picture, and are not themselves moved by it.
  const document = updateNodes(photo.document, [id], (node) =>
    movesPicture(node) ? withBypass(node, true) : node,
  );
  const sourceSize = everySourceSizeOf(photo);
  const size = inputSizeOf(document, id, sourceSize);
  const map = fractionMapOf(document, id, output, sourceSize);
  return size && map && [size.width, size.height, ...map.forward];
}

export function useRouteTransform(
  find: (photo: Photo) => Route | undefined,
): NodeTransform | undefined {
  const shown = usePictureTransform();
  useSizesLearnt();
  const route = useCurrentPhoto(useShallow(find));
  if (!shown || !route) return undefined;
  const [width, height, ...forward] = route;
  const [left, top] = shown.toScreen([0, 0]);
  const [right, bottom] = shown.toScreen([1, 1]);
  const ontoStage = inTurn(scaling(right - left, bottom - top), translation(left, top));
  const ontoShown = multiply(forward, homographyOf(scaling(1 / width, 1 / height)));
  const toScreen = multiply(homographyOf(ontoStage), ontoShown);
  const middle = apply(invert(ontoShown), [0.5, 0.5]);
  return { size: { width, height }, toScreen, fromScreen: invert(toScreen), middle };
}

/** Undefined while the canvas shows nothing that is made from the node. */
export function useNodeTransform(id: string): NodeTransform | undefined {
  const viewed = useCanvas((state) => state.viewedNode);
  useCanvas((state) => state.toolView);
  return useRouteTransform((photo) => {
    const document = framedDocumentOf(photo);
    return routeOf({ ...photo, document }, id, viewed ?? document.output);
  });
}

/** Where a point of the screen lies, in fractions of the node's input. */
export function fractionsAt({ fromScreen, size }: NodeTransform, pointer: Point): Point {
  return inFractions(apply(fromScreen, pointer), size);
}

/** CSS pixels to a pixel of the input, at a point of it. */
export function scaleAt({ toScreen }: NodeTransform, point: Point): number {
  const [a, b] = tangentOf(toScreen, point);
  return Math.hypot(a, b);
}

/** A map without its translation, for distances. */
export function stepsOf([a, b, c, d]: Affine): Affine {
  return [a, b, c, d, 0, 0];
}
