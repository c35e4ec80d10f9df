import type { ReactNode } from 'react';
import { withReference } from '../../core/document/edit-reference.ts';
import { labelOf } from '../../core/document/graph.ts';
import type { GraphNode } from '../../core/document/schema.ts';
import { kernel } from '../../core/filters/combine/kernel.ts';
import { readsSecond } from '../../core/kernel-builder/check.ts';
import type { KernelSlider } from '../../core/kernel-builder/check.ts';
import { kernelValuesOf, parameterOf, withSlider } from '../../core/kernel-builder/kernel-node.ts';
import { Button } from '../controls/button.tsx';
import { Field } from '../controls/field.tsx';
import { showError } from '../controls/toast-store.ts';
import { chooseReference } from '../parameters/choose-reference.ts';
import { NumberControl } from '../parameters/number-control.tsx';
import { ParameterControl } from '../parameters/parameter-control.tsx';
import { commitEdit, previewEdit } from '../photos/editing.ts';
import type { Edit } from '../photos/editing.ts';
import { updating, useReading } from './store.ts';

interface NodeProps {
  readonly node: GraphNode;
}

function SliderControl({ node, slider }: NodeProps & { readonly slider: KernelSlider }): ReactNode {
  const parameter = parameterOf(slider);
  const values = new Map(Object.entries(kernelValuesOf(node).values));
  const setting = (value: number): Edit =>
    updating(node.id, (each) => withSlider(each, slider, value));
  return (
    <NumberControl
      parameter={parameter}
      name={parameter.label}
      value={values.get(slider.name) ?? slider.default}
      onPreview={(value) => previewEdit(setting(value))}
      onCommit={(value, text) =>
        commitEdit(`${labelOf(node)}: ${parameter.label} ${text}`, setting(value))
      }
    />
  );
}

function SecondPicture({ node }: NodeProps): ReactNode {
  async function choose(): Promise<void> {
    const path = await chooseReference();
    if (!path) return;
    commitEdit('Choose second picture', (document) =>
      withReference(document, node.id, path, 'second'),
    );
  }

  return (
    <>
      <Field label="Second picture">
        <Button onClick={() => choose().catch(showError)}>Choose…</Button>
      </Field>
      {node.inputs?.['second'] && <ParameterControl node={node} filter={kernel} name="fit" />}
    </>
  );
}

/** A kernel's own sliders, and those of the node's settings that its kind has a use for. */
export function KernelControls({ node }: NodeProps): ReactNode {
  const reading = useReading(node);
  if (reading instanceof Error) return null;
  const { sliders, used, kind } = reading.checked;
  return (
    <>
      {sliders.map((slider) => (
        <SliderControl key={slider.name} node={node} slider={slider} />
      ))}
      {readsSecond(used) && <SecondPicture node={node} />}
      {kind === 'warp' && <ParameterControl node={node} filter={kernel} name="edge" />}
    </>
  );
}
