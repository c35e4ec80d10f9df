import {
  addAdjustment,
  FAMILIES,
  isAdjustment,
  type Family,
} from '../../../core/editing/edit-adjustments.ts';
import { addToChain } from '../../../core/editing/edit-framing.ts';
import { addedParamsOf } from '../../../core/editing/raw-steps.ts';
import { freshId, withParams } from '../../../core/graph/edit-nodes.ts';
import { FILTERS } from '../../../core/filters/catalogue.ts';
import type { FilterDescriptor } from '../../../core/filters/descriptor.ts';
import type { Command } from '../../state/commands/command.ts';
import { commitEdit, selectNodes } from '../../state/photos/editing.ts';
import { currentPhoto, hasPhoto } from '../../state/photos/store.ts';
import { cropTool } from '../tools/index.ts';

export const ADJUSTMENTS: readonly FilterDescriptor[] = FILTERS.filter(isAdjustment);

export function addToPhoto({ name, title }: FilterDescriptor): void {
  const photo = currentPhoto();
  if (!photo) return;
  if (name === 'crop') return void cropTool.run();
  commitEdit(`Add ${title}`, (document) => addAdjustment(document, name, photo.info));
  selectNodes([freshId(photo.document, name)]);
}

export function addFamily({ title, types }: Family): void {
  const photo = currentPhoto();
  if (!photo) return;
  const nodes = types.map((type) =>
    withParams({ id: freshId(photo.document, type), type }, addedParamsOf(type)),
  );
  commitEdit(`Add ${title}`, (document) => nodes.reduce(addToChain, document));
  selectNodes(nodes.map(({ id }) => id));
}

function adding(name: string, title: string, run: () => void): Command {
  return { id: `add-${name}`, title: `Add ${title}`, menu: 'Adjust', enabled: hasPhoto, run };
}

export const ADD_COMMANDS: readonly Command[] = [
  ...FAMILIES.map((family) =>
    adding(family.title.toLowerCase(), family.title, () => addFamily(family)),
  ),
  ...ADJUSTMENTS.map((filter) => adding(filter.name, filter.title, () => addToPhoto(filter))),
];
