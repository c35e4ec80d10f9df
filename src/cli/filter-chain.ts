import type { GraphNode, TintypeDocument } from '../core/document/schema.ts';
import { freshId } from '../core/graph/edit-nodes.ts';
import type { FilterStep } from './filter-syntax.ts';
import { UsageError } from './usage-error.ts';

/**
 * Adds filters after a document's output. One that makes a mask leaves the picture as it is, and
 * feeds the next filter's mask socket; if it comes last, the mask is the output. One that changes a
 * mask takes the mask before it, and the picture as its `image`.
 */
export function appendFilters(
  document: TintypeDocument,
  steps: readonly FilterStep[],
): TintypeDocument {
  const nodes = [...document.nodes];
  const add = (name: string, node: Pick<GraphNode, 'type' | 'inputs' | 'params'>): string => {
    const id = freshId({ nodes }, name);
    nodes.push({ id, ...node });
    return id;
  };

  let picture = document.output;
  let mask: string | undefined;
  for (const { filter, params, files } of steps) {
    const sockets = Object.entries(filter.inputs);
    const [main] = sockets[0] ?? [];
    if (main === undefined)
      throw new UsageError(`${filter.name} takes no picture, so it cannot be chained.`);
    if (main in files)
      throw new UsageError(`${filter.name}'s ${main} comes from the chain, not from a file.`);

    const inputs: Record<string, string> = {
      ...('image' in filter.inputs && { image: picture }),
      [main]: picture,
    };
    for (const [socket, path] of Object.entries(files)) {
      inputs[socket] = add(`${socket}-file`, { type: 'source', params: { path } });
    }
    if (mask !== undefined) {
      const [free] = sockets.find(([name, { type }]) => type === 'mask' && !(name in files)) ?? [];
      if (free === undefined)
        throw new UsageError(`${filter.name} has no free mask input for the ${mask} before it.`);
      inputs[free] = mask;
    }

    const id = add(filter.name, { type: filter.name, inputs, params });
    if (filter.output === 'mask') mask = id;
    else [picture, mask] = [id, undefined];
  }
  return { ...document, nodes, output: mask ?? picture };
}
