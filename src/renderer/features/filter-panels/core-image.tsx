import type { ComponentType, ReactNode } from 'react';
import type { GraphNode } from '../../../core/document/schema.ts';
import type { CoreImageFilter } from '../../../core/filters/core-image/core-image-filter.ts';
import type { Parameter } from '../../../core/filters/parameter.ts';
import { valuesOf } from '../../../core/filters/values.ts';
import { withParams } from '../../../core/graph/edit-nodes.ts';
import { Field } from '../../base/controls/field.tsx';
import { Select } from '../../base/controls/select.tsx';
import { useCoreImageFilters } from '../../state/filters/core-image.ts';
import { commitEdit, previewEdit, type Edit } from '../../state/photos/editing.ts';
import { updating, withValues } from '../../state/photos/set-params.ts';
import { CONTROLS, type ControlProps, type FilterPanelProps } from '../parameters/index.ts';
import styles from './panels.module.css';

/** A choice of Core Image's filters, and the controls that the chosen one asks for. */
export function CoreImagePanel({ node, filter: descriptor }: FilterPanelProps): ReactNode {
  const all = useCoreImageFilters();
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
    if (title) commitEdit(`Use ${title}`, updating(node.id, change));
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
    const setting = (value: unknown): Edit =>
      withValues([id], { values: { ...stored, [name]: value } });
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
