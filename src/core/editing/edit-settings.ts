import type { GraphNode } from '../document/schema.ts';
import { findFilter } from '../filters/catalogue.ts';
import { nameWithRole } from '../filters/parameter.ts';
import { isNeutral, valuesOf } from '../filters/values.ts';
import { withParams, type ParamValues } from '../graph/edit-nodes.ts';

/**
 * Sets parameters as the editor does. A switch that is `on-in-editor` comes on as the node's sliders
 * leave their neutral places, and goes as they return, so that an idle node holds no settings.
 */
export function withSettings(node: GraphNode, values: ParamValues): GraphNode {
  const [filter, changed] = [findFilter(node.type), withParams(node, values)];
  const name = nameWithRole(filter, 'on-in-editor');
  if (!filter || name === undefined) return changed;
  const isIdle = ({ params }: GraphNode): boolean =>
    isNeutral(filter, valuesOf(filter, { ...params, opacity: 1 }));
  if (isIdle(changed)) return withParams(changed, { [name]: false });
  return isIdle(node) ? withParams(changed, { [name]: values[name] ?? true }) : changed;
}
