import { addAdjustment } from '../../../../core/editing/edit-adjustments.ts';
import { mainChain } from '../../../../core/editing/edit-chain.ts';
import { freshId } from '../../../../core/graph/edit-nodes.ts';
import { findFilter } from '../../../../core/filters/catalogue.ts';
import type { Command } from '../../../state/commands/command.ts';
import { commitEdit } from '../../../state/photos/editing.ts';
import { currentPhoto, hasPhoto } from '../../../state/photos/store.ts';
import { putToolDown, takePicker, useTools, type PickerKind } from '../../../state/tools.ts';

/** Works on the selected node of a type, or else the first that is on, or else a new one. */
function togglePicker(kind: PickerKind, type: string): void {
  const photo = currentPhoto();
  if (!photo || useTools.getState().tool?.kind === kind) return putToolDown();
  const nodes = mainChain(photo.document).filter((node) => node.type === type && !node.bypass);
  const node = nodes.find(({ id }) => photo.selection.includes(id)) ?? nodes[0];
  if (!node) {
    const label = `Add ${findFilter(type)?.title}`;
    commitEdit(label, (document) => addAdjustment(document, type, photo.info));
  }
  takePicker(kind, node?.id ?? freshId(photo.document, type));
}

export const targetTool: Command = {
  id: 'target-tool',
  title: 'Change a colour by dragging on it',
  menu: 'Adjust',
  shortcut: 'T',
  enabled: hasPhoto,
  run: () => togglePicker('target', 'selective-hsl'),
};

export const whiteBalanceTool: Command = {
  id: 'white-balance-tool',
  title: 'Pick the white balance',
  menu: 'Adjust',
  shortcut: 'W',
  enabled: hasPhoto,
  run: () => togglePicker('neutral', 'white-balance'),
};
