import { inverseOf, translation, type Affine } from '../../affine.ts';
import { inPixels, type Size } from '../../geometry.ts';
import { homographyOf, multiply, type Homography } from '../../homography.ts';
import { affineWarp, distort } from '../../operations/distort.ts';
import { mapPicture, working } from '../../operations/picture.ts';
import { perspectiveWarp } from '../../operations/project.ts';
import { aspectSeenAt, mapQuad, ontoQuad, type Quad } from '../../perspective.ts';
import { over } from '../combine/composite.ts';
import { defineFilter } from '../define.ts';
import { choice, type ValuesOf } from '../parameter.ts';
import {
  cornerParameters,
  FIND,
  pagesToFind,
  quadOf,
  requireConvex,
  withFoundCorners,
} from './corners.ts';
import { inDetail } from './define-geometry.ts';

const params = {
  ...cornerParameters(
    [
      [0.15, 0.1],
      [0.85, 0.25],
      [0.85, 0.75],
      [0.15, 0.9],
    ],
    false,
  ),
  find: FIND,
  /** `cover` trims the picture evenly to the true shape of what the corners outline. */
  fit: choice('Fit', ['cover', 'stretch']),
};

export type PinValues = ValuesOf<typeof params>;

function largestOf(aspect: number, { width, height }: Size): Size {
  return { width: Math.min(width, height * aspect), height: Math.min(height, width / aspect) };
}

/** The middle of the picture that is `kept`, the map from that to the picture, and where it goes. */
function pinningOf(
  picture: Size,
  canvas: Size,
  values: PinValues,
): { kept: Size; inset: Affine; quad: Quad } {
  const quad = mapQuad(quadOf(values), (corner) => inPixels(corner, canvas));
  const kept = values.fit === 'cover' ? largestOf(aspectSeenAt(quad, canvas), picture) : picture;
  return {
    kept,
    quad,
    inset: translation((picture.width - kept.width) / 2, (picture.height - kept.height) / 2),
  };
}

/** From the pinned picture's pixels to the canvas's. */
export function pinMap(picture: Size, canvas: Size, values: PinValues): Homography {
  const { kept, inset, quad } = pinningOf(picture, canvas, values);
  return multiply(ontoQuad(kept, quad), homographyOf(inverseOf(inset)));
}

export const perspectiveTransform = defineFilter({
  name: 'perspective-transform',
  title: 'Place in perspective',
  category: 'geometry',
  description:
    'Pins a picture to four points, as on a billboard: the second picture on the image, or else the image on nothing.',
  inputs: { image: { type: 'image' }, picture: { type: 'image', optional: true } },
  output: 'image',
  params,
  needs: pagesToFind,
  build({ image, picture }, given, context) {
    const values = withFoundCorners(given, context);
    requireConvex(quadOf(values), 'Place in perspective');
    const { size } = image;
    const whole = picture ?? image;
    const { kept, inset, quad } = pinningOf(whole.size, size, values);
    const pinning = perspectiveWarp(ontoQuad(kept, quad), quad);
    const detailed = inDetail(whole, pinning.zoom, context, picture ? 'picture' : 'image');
    const warps = [
      { ...affineWarp(inset), size: kept },
      { ...pinning, size },
    ];
    const placed = distort(detailed, warps, image.value.extent);
    return picture ? mapPicture(image, 'working', (under) => over(working(placed), under)) : placed;
  },
});
