import type { ReactNode } from 'react';
import { withReference } from '../../../core/editing/edit-reference.ts';
import { Button } from '../../base/controls/button.tsx';
import { Field } from '../../base/controls/field.tsx';
import { showError } from '../../base/controls/toast-store.ts';
import { chooseReference } from '../../state/opening/choose-reference.ts';
import { commitEdit } from '../../state/photos/editing.ts';
import { ParameterList, type FilterPanelProps } from '../parameters/index.ts';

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
