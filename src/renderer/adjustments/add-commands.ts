import { addAdjustment, isAdjustment } from '../../core/document/edit-adjustments.ts';
import { freshId } from '../../core/document/edit-nodes.ts';
import { FILTERS } from '../../core/filters/catalogue.ts';
import type { FilterDescriptor } from '../../core/filters/descriptor.ts';
import type { Command } from '../commands/command.ts';
import { commitEdit, selectNodes } from '../photos/editing.ts';
import { currentPhoto, hasPhoto } from '../photos/store.ts';
import { cropTool } from '../tools/crop/commands.ts';

export const ADJUSTMENTS: readonly FilterDescriptor[] = FILTERS.filter(isAdjustment);

export function addToPhoto({ name, title }: FilterDescriptor): void {
  const photo = currentPhoto();
  if (!photo) return;
  if (name === 'crop') return void cropTool.run();
  commitEdit(`Add ${title}`, (document) => addAdjustment(document, name, photo.info));
  selectNodes([freshId(photo.document, name)]);
}

export const ADD_COMMANDS: readonly Command[] = ADJUSTMENTS.map((filter) => ({
  id: `add-${filter.name}`,
  title: `Add ${filter.title}`,
  menu: 'Adjust',
  enabled: hasPhoto,
  run: () => addToPhoto(filter),
}));
