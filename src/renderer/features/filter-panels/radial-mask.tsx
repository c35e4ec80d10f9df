import { ScanFace } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../base/controls/button.tsx';
import type { FilterPanelProps } from '../parameters/index.ts';
import { centerOnFace } from '../tools/index.ts';
import styles from './panels.module.css';
import { ShapedMaskPanel } from './shaped-mask.tsx';

export function RadialMaskPanel(panel: FilterPanelProps): ReactNode {
  return (
    <>
      <ShapedMaskPanel {...panel} />
      <div className={styles.row}>
        <Button variant="quiet" onClick={() => centerOnFace(panel.node.id)}>
          <ScanFace />
          Centre on a face
        </Button>
      </div>
    </>
  );
}
