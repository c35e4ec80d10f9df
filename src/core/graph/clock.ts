import { findFilter } from '../filters/catalogue.ts';
import { heldFrameOf } from '../filters/input/source.ts';
import { nameWithRole } from '../filters/parameter.ts';
import { updateNodes, withParams } from './edit-nodes.ts';
import { originSourceOf } from './photo.ts';
import { photoDocument } from './recipe.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';

/** The document at another moment of its clip. */
export function atTime(
  { time: _time, ...document }: TintypeDocument,
  time: number,
): TintypeDocument {
  return time > 0 ? { ...document, time } : document;
}

/** One frame of a clip, counted from 1, with no edits. */
export function frameDocument(path: string, frame: number): TintypeDocument {
  const clip = photoDocument(path);
  return updateNodes(clip, [clip.output], (node) => withParams(node, { frame }));
}

/** Whether its photo, if that is a clip, plays. The frames of a stack do not. */
export function followsTime(document: TintypeDocument): boolean {
  return heldFrameOf(originSourceOf(document)) === 0;
}

/** The document's time added to every node's clock, so that animated filters follow the clip. */
export function withRunningClocks(document: TintypeDocument): TintypeDocument {
  const { time, nodes } = document;
  if (!time) return document;
  const advanced = (node: GraphNode): GraphNode => {
    const filter = findFilter(node.type);
    const name = nameWithRole(filter, 'clock') ?? '';
    const parameter = filter?.params[name];
    if (parameter?.type !== 'number') return node;
    const own = node.params?.[name] ?? parameter.default;
    // A value that is wrong stays, to be reported.
    if (typeof own !== 'number' || own < 0 || own > parameter.range[1]) return node;
    return withParams(node, { [name]: (own + time) % parameter.range[1] });
  };
  return { ...document, nodes: nodes.map(advanced) };
}
