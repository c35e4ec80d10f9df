import type { ReactNode } from 'react';
import { ParameterList, type FilterPanelProps } from '../parameters/index.ts';
import { ScanFace } from 'lucide-react';
import { Button } from '../../base/controls/button.tsx';
import { centerOnFace } from '../tools/index.ts';
import styles from './panels.module.css';

/** Its points are dragged on the photo, or nudged there with the arrow keys. */
export function ShapedMaskPanel(panel: FilterPanelProps): ReactNode {
  return <ParameterList {...panel} only={({ type }) => type !== 'point'} />;
}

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
