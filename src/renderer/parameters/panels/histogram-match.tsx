import type { ReactNode } from 'react';
import { withReference } from '../../../core/editing/edit-reference.ts';
import { Button } from '../../controls/button.tsx';
import { Field } from '../../controls/field.tsx';
import { showError } from '../../controls/toast-store.ts';
import { commitEdit } from '../../photos/editing.ts';
import { chooseReference } from '../choose-reference.ts';
import { ParameterList } from '../parameter-control.tsx';
import type { FilterPanelProps } from '../parameter-control.tsx';

export function HistogramMatchPanel({ node, filter }: FilterPanelProps): ReactNode {
  async function choose(): Promise<void> {
    const path = await chooseReference();
    if (path) commitEdit('Choose reference', (document) => withReference(document, node.id, path));
  }

  return (
    <>
      <ParameterList node={node} filter={filter} />
      <Field label="Reference">
        <Button onClick={() => choose().catch(showError)}>Choose picture…</Button>
      </Field>
    </>
  );
}
