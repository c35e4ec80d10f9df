import type { ReactNode } from 'react';
import { Button } from '../../controls/button.tsx';
import { KernelControls } from '../../kernel/kernel-controls.tsx';
import { openKernel } from '../../kernel/store.ts';
import type { FilterPanelProps } from '../parameter-control.tsx';

export function KernelPanel({ node }: FilterPanelProps): ReactNode {
  return (
    <>
      <KernelControls node={node} />
      <Button onClick={() => openKernel(node)}>Edit kernel…</Button>
    </>
  );
}
