import { useShallow } from 'zustand/shallow';
import { inverseOf, type Affine } from '../../../../core/affine.ts';
import { cropOf, uncropped } from '../../../../core/editing/edit-framing.ts';
import type { CropValues } from '../../../../core/filters/geometry/crop.ts';
import type { Size } from '../../../../core/geometry.ts';
import { tangentOf } from '../../../../core/homography.ts';
import { useCurrentPhoto } from '../../../state/photos/store.ts';
import { routeOf, useRouteTransform } from '../overlay/node-transform.ts';

export interface CropView {
  readonly size: Size;
  /** Between pixels of the straightened picture and CSS pixels, and the length of one in the other. */
  readonly toScreen: Affine;
  readonly fromScreen: Affine;
  readonly scale: number;
  readonly values: CropValues;
  /** Whether what follows the crop shows its width as a height. */
  readonly sideways: boolean;
  readonly mirrored: boolean;
}

/** The crop, and where the straightened picture that it chooses from lies on the screen. */
export function useCropView(): CropView | undefined {
  const values = useCurrentPhoto(useShallow(({ document }) => cropOf(document)));
  const transform = useRouteTransform((photo) => {
    const { document, id } = uncropped(photo.document, 0);
    return routeOf({ ...photo, document }, id, document.output);
  });
  if (!values || !transform) return undefined;
  const toScreen = tangentOf(transform.toScreen, transform.middle);
  const [a, b, c, d] = toScreen;
  return {
    size: transform.size,
    toScreen,
    fromScreen: inverseOf(toScreen),
    scale: Math.hypot(a, b),
    values,
    sideways: Math.abs(b) > Math.abs(a),
    mirrored: a * d < b * c,
  };
}
