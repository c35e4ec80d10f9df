import { Pipette } from 'lucide-react';
import type { ReactNode } from 'react';
import { PickerButton } from '../tools/pickers/picker-button.tsx';
import tools from '../tools/tools.module.css';
import { ParameterList } from '../parameters/parameter-control.tsx';
import type { FilterPanelProps } from '../parameters/parameter-control.tsx';

export function ColorMaskPanel(panel: FilterPanelProps): ReactNode {
  return (
    <>
      <div className={tools.row}>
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
