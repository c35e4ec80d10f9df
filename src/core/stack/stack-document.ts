import { addNode, freshId, withParams } from '../document/edit-nodes.ts';
import { DOCUMENT_VERSION } from '../document/schema.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';
import type { StackOptions } from './settings.ts';

export const STACK_ID = 'stack';

/** A stack of picture files, with no edits. */
export function stackDocument(
  paths: readonly string[],
  { mode, align, crop, reference }: StackOptions = {},
): TintypeDocument {
  const frames = paths.map((path, index): GraphNode => ({
    id: `frame-${index + 1}`,
    type: 'source',
    params: { path },
  }));
  const given = Object.entries({ mode, align, crop, reference }).filter(
    ([, value]) => value !== undefined,
  );
  const stack = withParams(
    { id: STACK_ID, type: 'stack', inputs: { frames: frames.map(({ id }) => id) } },
    Object.fromEntries(given),
  );
  return {
    format: 'tintype',
    version: DOCUMENT_VERSION,
    nodes: [...frames, stack],
    output: STACK_ID,
  };
}

/** Brings the output of an HDR merge into the range of a screen. */
export function withToneMap(document: TintypeDocument): TintypeDocument {
  const id = freshId(document, 'tone-map');
  const node = { id, type: 'tone-map', inputs: { image: document.output } };
  return { ...addNode(document, node), output: id };
}
