import { inTurn, mapPoint, scaling, UNMOVED } from '../affine.ts';
import type { Affine } from '../affine.ts';
import type { Point, Size } from '../geometry.ts';
import type { ParamValues } from './edit-nodes.ts';
import { fractionMapOf, inputSizeOf } from './placement.ts';
import type { GraphNode, TintypeDocument } from './schema.ts';

/** The part of a node's input that is left in view by the framing. */
interface View {
  /** From fractions of what is seen to fractions of the input. */
  readonly at: (point: Point) => Point;
  /** In pixels of the input. */
  readonly size: Size;
  /** Of the line that looks level. */
  readonly angle: number;
}

function viewOf(toInput: Affine, input: Size): View {
  const [a, b, c, d] = inTurn(toInput, scaling(input.width, input.height));
  return {
    at(point) {
      const [x, y] = mapPoint(toInput, point);
      return [Number(x.toFixed(4)), Number(y.toFixed(4))];
    },
    size: { width: Math.hypot(a, b), height: Math.hypot(c, d) },
    angle: Math.round((Math.atan(b / a) * 180) / Math.PI),
  };
}

/** A blur spares what its mask marks out; any other adjustment acts there. */
const STARTS: Readonly<Record<string, (view: View, spares: boolean) => ParamValues>> = {
  'radial-mask': ({ at, size: { width, height }, angle }, spares) => ({
    center: at([0.5, 0.5]),
    inner: Math.round(Math.min(width, height) * (spares ? 0.22 : 0.14)),
    outer: Math.round(Math.min(width, height) * (spares ? 0.46 : 0.34)),
    angle,
    invert: !spares,
  }),
  'band-mask': ({ at, size: { height }, angle }, spares) => ({
    center: at([0.5, 0.5]),
    inner: Math.round(height * 0.1),
    outer: Math.round(height * 0.32),
    angle,
    invert: !spares,
  }),
  'linear-mask': ({ at }) => ({ start: at([0.5, 0.55]), end: at([0.5, 0.2]) }),
};

/** Values that put a new mask for `node` upright in the middle of what can be seen. */
export function startingValues(
  document: TintypeDocument,
  node: GraphNode,
  type: string,
  photo: Size,
): ParamValues {
  const input = inputSizeOf(document, node.id, () => photo) ?? photo;
  const toInput = fractionMapOf(document, node.id, document.output, () => photo)?.inverse;
  const spares = node.type === 'variable-blur' && node.inputs?.['mask'] === undefined;
  return STARTS[type]?.(viewOf(toInput ?? UNMOVED, input), spares) ?? {};
}
