import type { Size } from '../geometry.ts';
import type { PictureInfo } from '../picture-info.ts';
import type { ParamValues } from '../graph/edit-nodes.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';
import { viewOf, type View } from './view.ts';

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
  photo: Size & Pick<PictureInfo, 'subjectDepth'>,
): ParamValues {
  const spares = node.type === 'variable-blur' && node.inputs?.['mask'] === undefined;
  if (type === 'depth-mask') {
    // A little behind the subject, so that all of it counts as near.
    return { near: Math.round(85 * (photo.subjectDepth ?? 1)) / 100, invert: spares };
  }
  return STARTS[type]?.(viewOf(document, node.id, photo), spares) ?? {};
}
