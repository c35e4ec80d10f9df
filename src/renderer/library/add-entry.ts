import { ADJUSTMENTS, addToPhoto } from '../adjustments/add-commands.ts';
import { addToGraph } from '../graph/adding.ts';
import { showGraph } from '../graph/store.ts';
import { currentPhoto } from '../photos/store.ts';
import type { Entry } from './entries.ts';

/** An adjustment joins the list. A mask limits the selected node, and the rest need the graph. */
export function addEntry({ filter, template }: Entry): void {
  const photo = currentPhoto();
  if (!photo) return;
  if (ADJUSTMENTS.includes(filter) && !template.params) return addToPhoto(filter);
  const after = filter.output === 'mask' ? photo.selection.at(-1) : photo.document.output;
  addToGraph([template], after === undefined ? undefined : { after });
  showGraph();
}
