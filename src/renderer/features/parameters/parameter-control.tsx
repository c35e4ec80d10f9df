import type { ComponentType, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import type { GraphNode } from '../../../core/document/schema.ts';
import type { FilterDescriptor } from '../../../core/filters/descriptor.ts';
import { CANVAS_GROUP } from '../../../core/filters/generator.ts';
import type { Parameter } from '../../../core/filters/parameter.ts';
import { valuesOf } from '../../../core/filters/values.ts';
import { labelOf } from '../../../core/graph/graph.ts';
import { nameOf } from '../../base/controls/wording.ts';
import { commitEdit, previewEdit, type Edit } from '../../state/photos/editing.ts';
import { withValues } from '../../state/photos/set-params.ts';
import type { ControlProps } from './control.ts';
import { NumberControl, PointControl } from './number-control.tsx';
import { BooleanControl, ChoiceControl, ColorControl, FileControl } from './simple-controls.tsx';
import { TextControl } from './text-control.tsx';

interface FocusRequest {
  readonly node?: string;
  readonly parameter?: string;
}

/** Set for one render: the node's card unfolds, and the parameter's slider takes the focus. */
export const useFocusRequest = create<FocusRequest>(() => ({}));

export function focusParameter(node: string, parameter: string): void {
  flushSync(() => useFocusRequest.setState({ node, parameter }));
  useFocusRequest.setState({}, true);
}

/** A new type of parameter does not compile until it has a control here. */
export const CONTROLS: {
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
  const wantsFocus = useFocusRequest((state) => state.node === node.id && state.parameter === name);
  if (!parameter) return null;
  const Control = CONTROLS[parameter.type] as ComponentType<ControlProps<Parameter>>;
  const title = nameOf(parameter);
  const standsAlone = parameter.group !== undefined || title === filter.title || targets.length > 1;
  const subject = standsAlone ? title : `${labelOf(node)}: ${title}`;

  const setting = (value: unknown): Edit => withValues(targets, { [name]: value });

  return (
    <Control
      parameter={parameter}
      name={title}
      wantsFocus={wantsFocus}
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

/** Opacity and the editor's own switches are left to the card. A wired generator takes its input's size. */
function isListed({ node, filter }: FilterPanelProps, name: string): boolean {
  const { group, role } = filter.params[name] ?? {};
  const sizedByInput = group === CANVAS_GROUP && node.inputs?.['image'];
  return role !== 'opacity' && role !== 'on-in-editor' && !sizedByInput;
}

export function ParameterList({ only = () => true, ...panel }: ParameterListProps): ReactNode {
  return Object.entries(panel.filter.params)
    .filter(([name, parameter]) => isListed(panel, name) && only(parameter))
    .map(([name]) => <ParameterControl key={name} name={name} {...panel} />);
}
