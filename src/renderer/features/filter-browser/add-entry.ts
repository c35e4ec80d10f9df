import { mainChain } from '../../../core/editing/edit-chain.ts';
import { movesPicture } from '../../../core/editing/edit-framing.ts';
import { findFilter } from '../../../core/filters/catalogue.ts';
import { kernel } from '../../../core/filters/combine/custom-kernel.ts';
import { runCommand } from '../../state/commands/command.ts';
import type { Entry } from '../../state/filters/entry.ts';
import { showGraph } from '../../state/layout.ts';
import type { Photo } from '../../state/photos/photo.ts';
import { currentPhoto } from '../../state/photos/store.ts';
import { addToPhoto, ADJUSTMENTS, cardHolding, cardsOf } from '../adjustments/index.ts';
import { buildKernel } from '../custom-kernel/index.ts';
import { addToGraph } from '../graph/index.ts';
import { addMasked, combineMask, MASK_KINDS } from '../tools/index.ts';

/** Limits the selected adjustment, or with none selected a new exposure and contrast. */
function addMask({ document, selection }: Photo, { title, filter }: Entry): void {
  const card = cardHolding(cardsOf(document).cards, selection);
  const label = `Add ${title}`;
  if (card && findFilter(card.nodes[0].type)?.inputs['mask']) {
    combineMask(label, { ids: card.nodes.map(({ id }) => id), socket: 'mask' }, filter.name, 'add');
  } else {
    addMasked(label, ['exposure', 'contrast'], filter.name);
  }
}

/** What a click on a tile does. What cannot be finished in the list also shows the graph. */
export function addEntry(entry: Entry): void {
  const { filter, template } = entry;
  const photo = currentPhoto();
  if (!photo) return;
  if (filter === kernel && !template.params) return void runCommand(buildKernel);
  const joinsList = ADJUSTMENTS.includes(filter);
  if (joinsList && !template.params) return addToPhoto(filter);
  if (MASK_KINDS.some(({ type }) => type === filter.name)) return addMask(photo, entry);

  const lastEdit = mainChain(photo.document).findLast((node) => !movesPicture(node));
  const after = filter.output === 'mask' ? photo.selection.at(-1) : lastEdit?.id;
  addToGraph([template], after === undefined ? undefined : { after });
  if (!joinsList) showGraph();
}
