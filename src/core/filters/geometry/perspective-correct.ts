import { UNMOVED } from '../../affine.ts';
import { inPixels, longEdgeOf, scaledSize, type Size } from '../../geometry.ts';
import { homographyOf, invert } from '../../homography.ts';
import { distort } from '../../operations/distort.ts';
import { perspectiveWarp } from '../../operations/project.ts';
import {
  aspectSeenAt,
  cornersOf,
  distanceBetween,
  isConvex,
  mapQuad,
  ontoQuad,
  type Quad,
} from '../../perspective.ts';
import { choice } from '../parameter.ts';
import {
  cornerParameters,
  FIND,
  pagesToFind,
  quadOf,
  requireConvex,
  withFoundCorners,
} from './corners.ts';
import { defineGeometry, inDetail } from './define-geometry.ts';

/** The long side over the short. Which way up it lies is told from the corners. */
const SHAPES = {
  a4: 297 / 210,
  letter: 11 / 8.5,
  '1:1': 1,
  '4:3': 4 / 3,
  '3:2': 3 / 2,
  '16:9': 16 / 9,
};

const aspects = choice('Aspect', ['auto', ...(Object.keys(SHAPES) as (keyof typeof SHAPES)[])]);

/** The result's long edge is at most this many times the photo's, however far off the corners are. */
const MAX_GROWTH = 2;

/** As large as the quad's nearest sides are, so that no detail is lost. */
function sizeFor(quad: Quad, input: Size, aspect: typeof aspects.default): Size {
  const seen = aspectSeenAt(quad, input);
  const ratio = aspect === 'auto' ? seen : SHAPES[aspect] ** (seen < 1 ? -1 : 1);
  const [a, b, c, d] = quad;
  const across = Math.max(distanceBetween(a, b), distanceBetween(d, c));
  const height = Math.max(distanceBetween(a, d), distanceBetween(b, c), across / ratio);
  const size = { width: height * ratio, height };
  return scaledSize(size, Math.min(1, (MAX_GROWTH * longEdgeOf(input)) / longEdgeOf(size)));
}

export const perspectiveCorrect = defineGeometry({
  name: 'perspective-correct',
  title: 'Correct perspective',
  description:
    'Squares up a page, a sign or a wall from its four corners, in its true proportions.',
  params: {
    ...cornerParameters(cornersOf([0, 0, 1, 1]), true),
    find: { ...FIND, neutral: false },
    aspect: { ...aspects, neutral: aspects.default },
  },
  needs: pagesToFind,
  complete: withFoundCorners,
  place(input, values) {
    if (!isConvex(quadOf(values))) return { size: input, homography: homographyOf(UNMOVED) };
    const quad = mapQuad(quadOf(values), (corner) => inPixels(corner, input));
    const size = sizeFor(quad, input, values.aspect);
    return { size, homography: invert(ontoQuad(size, quad)) };
  },
  draw(image, { size, homography }, context, values) {
    const quad = quadOf(values);
    requireConvex(quad, 'Correct perspective');
    const warp = perspectiveWarp(homography, cornersOf([0, 0, size.width, size.height]));
    const beyond = quad.flat().every((each) => each >= 0 && each <= 1) ? 'edge' : 'transparent';
    const detailed = inDetail(image, warp.zoom, context);
    return distort(detailed, { ...warp, size, beyond }, scaledSize(size, context.scale));
  },
});
