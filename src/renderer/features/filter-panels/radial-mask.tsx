import { ScanFace } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../base/controls/button.tsx';
import { centerOnFace } from '../tools/finding/actions.ts';
import tools from '../tools/tools.module.css';
import type { FilterPanelProps } from '../parameters/parameter-control.tsx';
import { ShapedMaskPanel } from './shaped-mask.tsx';

export function RadialMaskPanel(panel: FilterPanelProps): ReactNode {
  return (
    <>
      <ShapedMaskPanel {...panel} />
      <div className={tools.row}>
        <Button variant="quiet" onClick={() => centerOnFace(panel.node.id)}>
          <ScanFace />
          Centre on a face
        </Button>
      </div>
    </>
  );
}
