import { addAdjustment } from '../../../../core/editing/edit-adjustments.ts';
import { mainChain } from '../../../../core/editing/edit-chain.ts';
import { findFilter } from '../../../../core/filters/catalogue.ts';
import { freshId } from '../../../../core/graph/edit-nodes.ts';
import { actingOn, type Command } from '../../../state/commands/command.ts';
import { commitEdit } from '../../../state/photos/editing.ts';
import type { Photo } from '../../../state/photos/photo.ts';
import { currentPhoto } from '../../../state/photos/store.ts';
import { putToolDown, takePicker, useTools, type PickerKind } from '../../../state/tools.ts';

/** Works on the selected node of a type, or else the first that is on, or else a new one. */
function togglePicker(photo: Photo, kind: PickerKind, type: string): void {
  if (useTools.getState().tool?.kind === kind) return putToolDown();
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
  ...actingOn(currentPhoto, (photo) => togglePicker(photo, 'target', 'selective-hsl')),
};

export const whiteBalanceTool: Command = {
  id: 'white-balance-tool',
  title: 'Pick the white balance',
  menu: 'Adjust',
  shortcut: 'W',
  ...actingOn(currentPhoto, (photo) => togglePicker(photo, 'neutral', 'white-balance')),
};
