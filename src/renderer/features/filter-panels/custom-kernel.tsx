import type { ReactNode } from 'react';
import { readsSecond, type KernelSlider } from '../../../core/custom-kernel/check.ts';
import type { GraphNode } from '../../../core/document/schema.ts';
import { fileNameOf } from '../../../core/file-names.ts';
import { kernel } from '../../../core/filters/combine/custom-kernel.ts';
import {
  draftOf,
  kernelValuesOf,
  parameterOf,
  withSlider,
} from '../../../core/graph/custom-kernel-node.ts';
import { labelOf, mainSourcePathOf, wiredTo } from '../../../core/graph/graph.ts';
import { Button } from '../../base/controls/button.tsx';
import { Field } from '../../base/controls/field.tsx';
import { openKernel, useReading } from '../../state/custom-kernel.ts';
import { wireReference } from '../../state/opening/choose-reference.ts';
import { commitEdit, previewEdit, type Edit } from '../../state/photos/editing.ts';
import { updating } from '../../state/photos/set-params.ts';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { NumberControl, ParameterControl, type FilterPanelProps } from '../parameters/index.ts';
import styles from './panels.module.css';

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
  const [wire] = wiredTo(node, 'second');
  const file = useCurrentPhoto(({ document }) => wire && mainSourcePathOf(document, wire));

  return (
    <>
      <Field label="Second picture">
        <Button onClick={() => wireReference('Choose second picture', node.id, 'second')}>
          Choose…
        </Button>
      </Field>
      <p className={styles.note}>
        {wire ? file && fileNameOf(file) : 'None is chosen, so the photo is blended with itself.'}
      </p>
      {wire && <ParameterControl node={node} filter={kernel} name="fit" />}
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
      {draftOf(node) !== undefined && (
        <p className={styles.note} data-tone="warning">
          The expression has a mistake, so the photo shows the last one that worked.
        </p>
      )}
      {sliders.map((slider) => (
        <SliderControl key={slider.name} node={node} slider={slider} />
      ))}
      {readsSecond(used) && <SecondPicture node={node} />}
      {kind === 'warp' && <ParameterControl node={node} filter={kernel} name="edge" />}
    </>
  );
}

export function CustomKernelPanel({ node }: FilterPanelProps): ReactNode {
  return (
    <>
      <KernelControls node={node} />
      <Button onClick={() => openKernel(node)}>Edit kernel…</Button>
    </>
  );
}
