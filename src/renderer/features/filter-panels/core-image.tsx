import type { ComponentType, ReactNode } from 'react';
import { updateNodes, withParams } from '../../../core/graph/edit-nodes.ts';
import type { GraphNode } from '../../../core/document/schema.ts';
import type { Parameter } from '../../../core/filters/parameter.ts';
import type { CoreImageFilter } from '../../../core/filters/core-image/core-image-filter.ts';
import { valuesOf } from '../../../core/filters/values.ts';
import { Field } from '../../base/controls/field.tsx';
import { Select } from '../../base/controls/select.tsx';
import { useSystemFilters } from '../../state/filters/core-image.ts';
import { commitEdit, previewEdit, type Edit } from '../../state/photos/editing.ts';
import {
  BooleanControl,
  ColorControl,
  NumberControl,
  PointControl,
  type ControlProps,
  type FilterPanelProps,
} from '../parameters/index.ts';
import styles from './core-image.module.css';

const CONTROLS: Partial<Record<Parameter['type'], unknown>> = {
  boolean: BooleanControl,
  color: ColorControl,
  number: NumberControl,
  point: PointControl,
};

/** A choice of the system's filters, and the controls that the chosen one asks for. */
export function CoreImagePanel({ node, filter: descriptor }: FilterPanelProps): ReactNode {
  const all = useSystemFilters().flatMap(({ filters }) => filters);
  const { filter: name, values } = valuesOf(descriptor, node.params);
  const filter = all.find((each) => each.name === name);
  if (all.length === 0) {
    // A node that names a filter is marked with this problem already.
    return name === '' && <p className={styles.note}>Core Image's filters need macOS.</p>;
  }

  function choose(chosen: string): void {
    const title = all.find((each) => each.name === chosen)?.title;
    const isOwnLabel = node.label !== undefined && node.label !== filter?.title;
    const change = (each: GraphNode): GraphNode => ({
      ...withParams(each, { filter: chosen, values: {} }),
      ...(!isOwnLabel && { label: title }),
    });
    if (title) commitEdit(`Use ${title}`, (document) => updateNodes(document, [node.id], change));
  }

  const options = all.map((each) => ({
    value: each.name,
    label: `${each.category}: ${each.title}`,
  }));
  const stored = values as Readonly<Record<string, unknown>>;
  return (
    <>
      <Field label="Filter">
        <Select
          label="Core Image filter"
          value={filter?.name ?? ''}
          options={filter ? options : [{ value: '', label: 'Choose…' }, ...options]}
          onChange={choose}
        />
      </Field>
      {filter && (
        <>
          <Controls
            id={node.id}
            filter={filter}
            values={valuesOf({ ...descriptor, params: filter.params }, stored)}
            stored={stored}
          />
          <p className={styles.note}>{notesOn(filter)}</p>
        </>
      )}
    </>
  );
}

interface ControlsProps {
  readonly id: string;
  readonly filter: CoreImageFilter;
  /** With defaults filled in. */
  readonly values: Readonly<Record<string, unknown>>;
  readonly stored: Readonly<Record<string, unknown>>;
}

function Controls({ id, filter, values, stored }: ControlsProps): ReactNode {
  return Object.entries(filter.params).map(([name, parameter]) => {
    const Control = CONTROLS[parameter.type] as ComponentType<ControlProps<Parameter>>;
    const setting =
      (value: unknown): Edit =>
      (document) =>
        updateNodes(document, [id], (node) =>
          withParams(node, { values: { ...stored, [name]: value } }),
        );
    return (
      <Control
        key={`${filter.name} ${name}`}
        parameter={parameter}
        name={parameter.label}
        value={values[name]}
        onPreview={(value) => previewEdit(setting(value))}
        onCommit={(value, text) =>
          commitEdit(`${filter.title}: ${parameter.label} ${text}`, setting(value))
        }
      />
    );
  });
}

function notesOn({ description, images, fixed }: CoreImageFilter): string {
  return [
    description,
    ...images.slice(1).map(({ socket, label }) => `The ${socket} input is its ${label}.`),
    fixed.length > 0 ? `Left as macOS sets it: ${fixed.join(', ')}.` : '',
  ].join(' ');
}
