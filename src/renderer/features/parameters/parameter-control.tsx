import type { ComponentType, ReactNode } from 'react';
import { updateNodes, withParams } from '../../../core/graph/edit-nodes.ts';
import { labelOf } from '../../../core/graph/graph.ts';
import type { GraphNode } from '../../../core/document/schema.ts';
import type { FilterDescriptor } from '../../../core/filters/descriptor.ts';
import { CANVAS_GROUP } from '../../../core/filters/generator.ts';
import type { Parameter } from '../../../core/filters/parameter.ts';
import { valuesOf } from '../../../core/filters/values.ts';
import { commitEdit, previewEdit } from '../../state/photos/editing.ts';
import type { Edit } from '../../state/photos/editing.ts';
import { BooleanControl } from './boolean-control.tsx';
import { ChoiceControl } from './choice-control.tsx';
import { ColorControl } from './color-control.tsx';
import type { ControlProps } from './control.ts';
import { FileControl } from './file-control.tsx';
import { NumberControl } from './number-control.tsx';
import { PointControl } from './point-control.tsx';
import { useSought } from './sought.ts';
import { TextControl } from './text-control.tsx';
import { nameOf } from '../../base/controls/wording.ts';

/** A new type of parameter does not compile until it has a control here. */
const CONTROLS: {
  readonly [Kind in Parameter as Kind['type']]: ComponentType<ControlProps<Kind>>;
} = {
  boolean: BooleanControl,
  choice: ChoiceControl,
  color: ColorControl,
  file: FileControl,
  number: NumberControl,
  point: PointControl,
  // Only its filter's own panel knows how to edit one.
  structure: () => null,
  text: TextControl,
};

export interface FilterPanelProps {
  readonly node: GraphNode;
  readonly filter: FilterDescriptor;
}

interface ParameterControlProps extends FilterPanelProps {
  readonly name: string;
  /** The ids of the nodes that take the value; `node` alone by default. */
  readonly targets?: readonly string[];
}

/** The control for one parameter of a node, wired to the document and its history. */
export function ParameterControl(props: ParameterControlProps): ReactNode {
  const { node, filter, name, targets = [node.id] } = props;
  const parameter = filter.params[name];
  const sought = useSought((state) => state.node === node.id && state.parameter === name);
  if (!parameter) return null;
  const Control = CONTROLS[parameter.type] as ComponentType<ControlProps<Parameter>>;
  const title = nameOf(parameter);
  const standsAlone = parameter.group !== undefined || title === filter.title || targets.length > 1;
  const subject = standsAlone ? title : `${labelOf(node)}: ${title}`;

  function setting(value: unknown): Edit {
    return (document) =>
      updateNodes(document, targets, (each) => withParams(each, { [name]: value }));
  }

  return (
    <Control
      parameter={parameter}
      name={title}
      sought={sought}
      value={valuesOf(filter, node.params)[name] ?? parameter.default}
      onPreview={(value) => previewEdit(setting(value))}
      onCommit={(value, text) => commitEdit(`${subject} ${text}`, setting(value))}
    />
  );
}

interface ParameterListProps extends FilterPanelProps {
  /** Every parameter by default. */
  readonly only?: (parameter: Parameter) => boolean;
}

/** Opacity is left to whatever holds the list, and a wired generator takes its input's size. */
function isListed({ node, filter }: FilterPanelProps, name: string): boolean {
  const sizedByInput = filter.params[name]?.group === CANVAS_GROUP && node.inputs?.['image'];
  return name !== 'opacity' && !sizedByInput;
}

export function ParameterList({ only = () => true, ...panel }: ParameterListProps): ReactNode {
  return Object.entries(panel.filter.params)
    .filter(([name, parameter]) => isListed(panel, name) && only(parameter))
    .map(([name]) => <ParameterControl key={name} name={name} {...panel} />);
}
