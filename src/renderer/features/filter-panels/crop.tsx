import { Crop } from 'lucide-react';
import type { ReactNode } from 'react';
import { framingOf } from '../../../core/editing/edit-framing.ts';
import { CommandButton } from '../../state/commands/command-button.tsx';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { ParameterList, type FilterPanelProps } from '../parameters/index.ts';
import { cropTool } from '../tools/index.ts';

/** The crop tool edits the crop that frames the result. One wired anywhere else gets sliders. */
export function CropSummaryPanel(panel: FilterPanelProps): ReactNode {
  const framesResult = useCurrentPhoto(
    ({ document }) =>
      framingOf(document).findLast(({ type }) => type === 'crop')?.id === panel.node.id,
  );
  if (!framesResult) return <ParameterList {...panel} />;
  return (
    <CommandButton command={cropTool}>
      <Crop />
      Edit the crop
    </CommandButton>
  );
}
