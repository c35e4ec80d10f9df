import { updateNodes, withParams } from '../../../core/graph/edit-nodes.ts';
import type { ParamValues } from '../../../core/graph/edit-nodes.ts';
import type { GraphNode } from '../../../core/document/schema.ts';
import type { Editing } from '../../base/controls/surface-gestures.ts';
import { commitEdit, previewEdit } from '../../state/photos/editing.ts';
import type { Edit } from '../../state/photos/editing.ts';

/** Wires a control to a node's parameters. `step` names the undo step. */
export function editingOf<Value>(
  node: GraphNode,
  step: string,
  paramsOf: (value: Value) => ParamValues,
): Editing<Value> {
  function setting(value: Value): Edit {
    return (document) =>
      updateNodes(document, [node.id], (each) => withParams(each, paramsOf(value)));
  }
  return {
    onPreview: (value) => previewEdit(setting(value)),
    onCommit: (value) => commitEdit(step, setting(value)),
  };
}
