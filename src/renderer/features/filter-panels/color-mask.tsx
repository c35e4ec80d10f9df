import { Pipette } from 'lucide-react';
import type { ReactNode } from 'react';
import { ParameterList, type FilterPanelProps } from '../parameters/index.ts';
import { PickerButton } from '../tools/index.ts';
import styles from './panels.module.css';

export function ColorMaskPanel(panel: FilterPanelProps): ReactNode {
  return (
    <>
      <div className={styles.row}>
        <PickerButton
          kind="color"
          node={panel.node.id}
          icon={Pipette}
          label="Pick from the photo"
        />
      </div>
      <ParameterList {...panel} />
    </>
  );
}
