import { inFractions, longEdgeOf, scaledSize } from '../../../core/geometry.ts';
import { mapQuad, type Quad } from '../../../core/perspective.ts';
import type { Pixels } from '../../../core/pixels.ts';
import { withOpenCv } from '../opencv.ts';
import { resized, rgbMatOf } from '../rgb-mat.ts';
import { edgePointsOf } from './edges.ts';
import { linesAmong } from './lines.ts';
import { outlinesAmong } from './outlines.ts';

/** Small enough that a curled page's edge is still straight to within a pixel or two. */
const LONG_EDGE = 512;
const MAX_PAGES = 6;

export async function findPages(pixels: Pixels): Promise<Quad[]> {
  const size = scaledSize(pixels, LONG_EDGE / longEdgeOf(pixels));
  const points = await withOpenCv((cv, keep) =>
    edgePointsOf(cv, keep, resized(cv, keep, rgbMatOf(cv, keep, pixels), size)),
  );
  return outlinesAmong(linesAmong(points, size), size, MAX_PAGES).map((quad) =>
    mapQuad(quad, (corner) => inFractions(corner, size)),
  );
}
