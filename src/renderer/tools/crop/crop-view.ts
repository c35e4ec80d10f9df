import { useShallow } from 'zustand/shallow';
import { cropOf, uncropped } from '../../../core/document/edit-framing.ts';
import type { CropValues } from '../../../core/filters/geometry/crop.ts';
import { currentPhoto, usePhotos } from '../../photos/store.ts';
import { routeOf, useRouteTransform } from '../node-transform.ts';
import type { NodeTransform } from '../node-transform.ts';

export interface CropView extends NodeTransform {
  readonly values: CropValues;
  /** Whether what follows the crop shows its width as a height. */
  readonly sideways: boolean;
  readonly mirrored: boolean;
}

/** The crop, and where the straightened picture that it chooses from lies on the screen. */
export function useCropView(): CropView | undefined {
  const values = usePhotos(
    useShallow((state) => {
      const photo = currentPhoto(state);
      return photo && cropOf(photo.document);
    }),
  );
  const transform = useRouteTransform((photo) => {
    const { document, id } = uncropped(photo.document, 0);
    return routeOf({ ...photo, document }, id, document.output);
  });
  if (!values || !transform) return undefined;
  const [a, b, c, d] = transform.toScreen;
  return { ...transform, values, sideways: Math.abs(b) > Math.abs(a), mirrored: a * d < b * c };
}
