import { Image, Move, ScanLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../base/controls/button.tsx';
import { ParameterList, type FilterPanelProps } from '../parameters/index.ts';
import { findCorners, PickerButton, setMask } from '../tools/index.ts';
import styles from './panels.module.css';

/** The corners are dragged on the photo, or nudged there with the arrow keys. */
function CornersPanel({
  children,
  ...panel
}: FilterPanelProps & { readonly children: ReactNode }): ReactNode {
  return (
    <>
      <div className={styles.row}>
        <Button variant="quiet" onClick={() => findCorners(panel.node.id)}>
          <ScanLine />
          Find corners
        </Button>
        {children}
      </div>
      <ParameterList {...panel} only={({ type }) => type === 'choice'} />
    </>
  );
}

export function PerspectiveCorrectPanel(panel: FilterPanelProps): ReactNode {
  return (
    <CornersPanel {...panel}>
      <PickerButton kind="corners" node={panel.node.id} icon={Move} label="Adjust corners" />
    </CornersPanel>
  );
}

export function PerspectiveTransformPanel(panel: FilterPanelProps): ReactNode {
  const masked = { ids: [panel.node.id], socket: 'picture' };
  return (
    <CornersPanel {...panel}>
      <Button
        variant="quiet"
        onClick={() => setMask('Choose a picture to place', masked, 'source')}
      >
        <Image />
        Choose picture…
      </Button>
    </CornersPanel>
  );
}
