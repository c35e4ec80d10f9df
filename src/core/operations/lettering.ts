import {
  inTurn,
  inverseOf,
  mapEdges,
  rotation,
  scaling,
  translation,
  UNMOVED,
  type Affine,
} from '../affine.ts';
import { IDENTITY } from '../color/matrix.ts';
import { clampRect, grow, inPixels, rectBetween, type Point } from '../geometry.ts';
import { contentKey } from '../kernels/content-key.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import { sampled, type Value } from '../kernels/value.ts';
import { runToDraw, type Lettering, type TextRun } from '../text/text-run.ts';
import { pixelSizeOf, scaleOf, type Picture } from './picture.ts';
import { sourcePicture } from './source.ts';

export interface PlacedTextRun extends TextRun {
  /** Halfway down the ink, and at its left, middle or right as the text is aligned. */
  readonly position: Point;
  readonly angle: number;
  /** Undoes the flips and turns that follow, so that it reads correctly in the result. */
  readonly upright: boolean;
}

const shader = 'core/lettering.metal';

const place = defineKernel({
  name: 'lettering',
  shader,
  inputs: { pixel: 'pixel', ink: 'Image' },
  uniforms: {
    /** The ink's size in full-size pixels, and in its own. */
    box: uniform.point,
    cells: uniform.point,
    /** The fractions of the ink that are at `anchor`. */
    pivot: uniform.point,
    anchor: uniform.point,
    direction: uniform.point,
    enlargement: uniform.float,
    pixelSize: uniform.point,
  },
  returns: 'float',
});

const spread = defineKernel({
  name: 'lettering_spread',
  shader,
  inputs: { cover: 'float' },
  returns: 'float',
});

const PIVOTS = { left: 0, center: 0.5, right: 1 };

/** Coverage is not encoded, so a code's value is in proportion to it. */
const AS_IT_IS = {
  curves: Float32Array.from({ length: 256 }, (_, code) => code / 255),
  toWorking: IDENTITY,
};

/** How much of each pixel of `canvas` the text covers. */
export function letter(
  canvas: Picture,
  run: PlacedTextRun,
  lettering: Lettering,
  orientation: () => Affine,
): Value {
  const zoom = run.size / lettering.em;
  const onGrid = zoom * scaleOf(canvas);
  const key = contentKey(JSON.stringify(runToDraw(run)));
  const source = { key: key, pixels: { ...lettering.coverage, color: AS_IT_IS } };
  // Two pixels of ink to one of the grid, for the kernel's four samples.
  const ink = sourcePicture(source, Math.min(1, 2 * onGrid)).value;

  const undoing = run.upright ? inverseOf(orientation()) : UNMOVED;
  const [a, b, c, d] = inTurn(undoing, rotation(run.angle));
  // Mirrored lettering is turned like any other, and has a negative height.
  const turn = [a, b, -b, a, 0, 0] as const;
  const hand = Math.sign(a * d - b * c);
  const box = [lettering.coverage.width * zoom, hand * lettering.coverage.height * zoom] as const;
  const pivot = [PIVOTS[run.align], 0.5] as const;
  const anchor = inPixels(run.position, canvas.size);
  const pixelSize = pixelSizeOf(canvas);
  const toGrid = inTurn(
    translation(-pivot[0], -pivot[1]),
    scaling(...box),
    turn,
    translation(...anchor),
    scaling(1 / pixelSize[0], 1 / pixelSize[1]),
  );
  // Only the text's own box is computed. Its border is bare, and is repeated over the rest.
  const outline = grow(rectBetween(...mapEdges(toGrid, [0, 0, 1, 1])), 2 + onGrid);
  const { extent } = canvas.value;
  const uniforms = {
    box,
    cells: [ink.extent.width, ink.extent.height],
    pivot,
    anchor,
    direction: [turn[0], turn[1]],
    enlargement: Math.max(1, onGrid),
    pixelSize,
  } as const;
  const toInk = inTurn(inverseOf(toGrid), scaling(...uniforms.cells));
  const read = sampled(ink, ({ x, y, width, height }) =>
    grow(rectBetween(...mapEdges(toInk, [x, y, x + width, y + height])), 1),
  );
  const cover = place({ ink: read }, uniforms, { extent: clampRect(outline, extent) });
  return spread({ cover }, {}, { extent });
}
