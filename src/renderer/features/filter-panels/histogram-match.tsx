import type { ReactNode } from 'react';
import { Button } from '../../base/controls/button.tsx';
import { Field } from '../../base/controls/field.tsx';
import { wireReference } from '../../state/opening/choose-reference.ts';
import { ParameterList, type FilterPanelProps } from '../parameters/index.ts';

export function HistogramMatchPanel({ node, filter }: FilterPanelProps): ReactNode {
  return (
    <>
      <ParameterList node={node} filter={filter} />
      <Field label="Reference">
        <Button onClick={() => wireReference('Choose reference', node.id)}>Choose picture…</Button>
      </Field>
    </>
  );
}
