import { withSettings } from '../../../core/editing/edit-settings.ts';
import { updateNodes, type ParamValues } from '../../../core/graph/edit-nodes.ts';
import type { GraphNode } from '../../../core/document/schema.ts';
import type { Editing } from '../../base/controls/surface-gestures.ts';
import { commitEdit, previewEdit, type Edit } from './editing.ts';
import { findFilter } from '../../../core/filters/catalogue.ts';
import { isUnset } from '../../../core/filters/optional.ts';
import type { Parameter } from '../../../core/filters/parameter.ts';
import { clamp } from '../../../core/geometry.ts';
import { roundToStep } from '../../base/controls/number-text.ts';

/** A twentieth of a pixel at 24 megapixels. */
const POINT_STEP = 0.00001;
/** In pictures, either way. */
const FURTHEST_POINT = 10;

export function tidyFraction(fraction: number): number {
  return roundToStep(clamp(fraction, -FURTHEST_POINT, FURTHEST_POINT), POINT_STEP);
}

function tidy(value: unknown, parameter: Parameter | undefined): unknown {
  if (parameter?.type === 'point' && Array.isArray(value)) return value.map(tidyFraction);
  if (parameter?.type !== 'number' || isUnset(parameter, value)) return value;
  return roundToStep(clamp(Number(value), ...parameter.range), parameter.step);
}

/** Sets values that come from the pointer, as near as their parameters allow. */
export function setting(id: string, values: ParamValues): Edit {
  return (document) =>
    updateNodes(document, [id], (node) => {
      const known = findFilter(node.type)?.params;
      const tidied = Object.entries(values).map(([name, value]) => [
        name,
        tidy(value, known?.[name]),
      ]);
      return withSettings(node, Object.fromEntries(tidied));
    });
}

export function updating(id: string, update: (node: GraphNode) => GraphNode): Edit {
  return (document) => updateNodes(document, [id], update);
}

/** Sets parameters without rounding them. */
export function withValues(ids: readonly string[], values: ParamValues): Edit {
  return (document) => updateNodes(document, ids, (node) => withSettings(node, values));
}

/** Wires a control to a node's parameters. `step` names the undo step. */
export function editingOf<Value>(
  { id }: GraphNode,
  step: string,
  paramsOf: (value: Value) => ParamValues,
): Editing<Value> {
  return {
    onPreview: (value) => previewEdit(withValues([id], paramsOf(value))),
    onCommit: (value) => commitEdit(step, withValues([id], paramsOf(value))),
  };
}
