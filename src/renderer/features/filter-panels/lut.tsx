import type { ReactNode } from 'react';
import { LUT_EXTENSIONS } from '../../../core/api/color.ts';
import type { GraphNode } from '../../../core/document/schema.ts';
import { Button } from '../../base/controls/button.tsx';
import { showError } from '../../base/controls/toast-store.ts';
import { pickFiles } from '../../base/host/pick-files.ts';
import { keepLut } from '../../state/opening/luts.ts';
import { currentPhoto } from '../../state/photos/store.ts';
import { ParameterList, type FilterPanelProps } from '../parameters/index.ts';
import { editingOf } from '../../state/photos/set-params.ts';

async function chooseLut(node: GraphNode): Promise<void> {
  const photo = currentPhoto()?.id;
  const [file] = await pickFiles(LUT_EXTENSIONS);
  if (!file) return;
  const kept = await keepLut(file);
  if (currentPhoto()?.id !== photo) return;
  editingOf(node, `LUT ${file.name}`, (path: string) => ({ path })).onCommit(kept);
}

export function LutPanel({ node, filter }: FilterPanelProps): ReactNode {
  return (
    <>
      <ParameterList node={node} filter={filter} />
      <Button onClick={() => chooseLut(node).catch(showError)}>Choose LUT…</Button>
    </>
  );
}
