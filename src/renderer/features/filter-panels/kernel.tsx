import type { ReactNode } from 'react';
import { Button } from '../../base/controls/button.tsx';
import { KernelControls } from './custom-kernel.tsx';
import { openKernel } from '../../state/custom-kernel.ts';
import type { FilterPanelProps } from '../parameters/parameter-control.tsx';

export function KernelPanel({ node }: FilterPanelProps): ReactNode {
  return (
    <>
      <KernelControls node={node} />
      <Button onClick={() => openKernel(node)}>Edit kernel…</Button>
    </>
  );
}
