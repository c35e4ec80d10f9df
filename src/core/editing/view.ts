import { inTurn, mapPoint, scaling, UNMOVED } from '../affine.ts';
import type { Point, Size } from '../geometry.ts';
import { tangentOf } from '../homography.ts';
import { fractionMapOf, inputSizeOf } from './placement.ts';
import type { TintypeDocument } from '../document/schema.ts';

/** The part of a node's input that is left in view by the framing. */
export interface View {
  /** From fractions of what is seen to fractions of the input. */
  readonly at: (point: Point) => Point;
  /** In pixels of the input. */
  readonly size: Size;
  /** Of the line that looks level, from −90 to 90. */
  readonly angle: number;
  /** What a thing is turned by so as to look upright. */
  readonly upright: number;
}

const degrees = (radians: number): number => Math.round((radians * 180) / Math.PI);

export function viewOf(document: TintypeDocument, id: string, photo: Size): View {
  const input = inputSizeOf(document, id, () => photo) ?? photo;
  const map = fractionMapOf(document, id, document.output, () => photo);
  const toInput = map ? tangentOf(map.inverse, [0.5, 0.5]) : UNMOVED;
  const [a, b, c, d] = inTurn(toInput, scaling(input.width, input.height));
  return {
    at(point) {
      const [x, y] = mapPoint(toInput, point);
      return [Number(x.toFixed(4)), Number(y.toFixed(4))];
    },
    size: { width: Math.hypot(a, b), height: Math.hypot(c, d) },
    angle: degrees(Math.atan(b / a)),
    upright: degrees(Math.atan2(-c, d)),
  };
}
