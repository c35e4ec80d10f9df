import type { ReactNode } from 'react';
import { LUT_EXTENSIONS, MAX_LUT_MEGABYTES } from '../../../core/api/color.ts';
import type { GraphNode } from '../../../core/document/schema.ts';
import { lutError } from '../../../core/lut/lut.ts';
import { Button } from '../../controls/button.tsx';
import { showError } from '../../controls/toast-store.ts';
import { host } from '../../host/client.ts';
import { pickFiles } from '../../host/pick-files.ts';
import { currentPhoto } from '../../photos/store.ts';
import { ParameterList } from '../parameter-control.tsx';
import type { FilterPanelProps } from '../parameter-control.tsx';
import { editingOf } from '../set-params.ts';

async function chooseLut(node: GraphNode): Promise<void> {
  const photo = currentPhoto()?.id;
  const [file] = await pickFiles(LUT_EXTENSIONS);
  if (!file) return;
  const { name, size } = file;
  if (size > MAX_LUT_MEGABYTES * 1e6) throw lutError(name, `it is over ${MAX_LUT_MEGABYTES} MB`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const kept = await host.call('color.keepLut', { name, bytes });
  if (currentPhoto()?.id !== photo) return;
  editingOf(node, `LUT ${name}`, (path: string) => ({ path })).onCommit(kept);
}

export function LutPanel({ node, filter }: FilterPanelProps): ReactNode {
  return (
    <>
      <ParameterList node={node} filter={filter} />
      <Button onClick={() => chooseLut(node).catch(showError)}>Choose LUT…</Button>
    </>
  );
}
