import type { TintypeDocument } from '../../../core/document/schema.ts';
import { LIGHT_FAMILY } from '../../../core/editing/edit-adjustments.ts';
import { mainChain } from '../../../core/editing/edit-chain.ts';
import { addToChain } from '../../../core/editing/edit-framing.ts';
import { withLight } from '../../../core/editing/edit-light.ts';
import { freshId, updateNodes, withBypass } from '../../../core/graph/edit-nodes.ts';
import { host } from '../../base/host/client.ts';
import type { Command } from '../../state/commands/command.ts';
import { commitToPhotos } from '../../state/photos/editing.ts';
import { currentPhoto, hasPhoto } from '../../state/photos/store.ts';
import { cardsOf } from './cards.ts';

const TITLE = 'Auto light';

/** Whether a card's nodes are Light sliders that act on the whole photo. */
export function takesAutoLight(document: TintypeDocument, ids: readonly string[]): boolean {
  const first = ids.length > 1 && mainChain(document).find(({ id }) => id === ids[0]);
  return !!first && LIGHT_FAMILY.types.includes(first.type) && !first.inputs?.['mask'];
}

/** The document with a Light card: the one asked for, or else its first, or else a new one. */
function withLightCard(
  document: TintypeDocument,
  wanted: readonly string[] = [],
): { document: TintypeDocument; ids: string[] } {
  const cards = cardsOf(document)
    .cards.map(({ nodes }) => nodes.map(({ id }) => id))
    .filter((ids) => takesAutoLight(document, ids));
  const ids = cards.find((each) => each.some((id) => wanted.includes(id))) ?? cards[0];
  if (ids) return { document, ids };
  const nodes = LIGHT_FAMILY.types.map((type) => ({ id: freshId(document, type), type }));
  return { document: nodes.reduce(addToChain, document), ids: nodes.map(({ id }) => id) };
}

/** One undo step, in the photo that was asked about, whatever has been done to it since. */
export async function setLightAutomatically(card?: readonly string[]): Promise<void> {
  const photo = currentPhoto();
  if (!photo) return;
  const asked = withLightCard(photo.document, card);
  const light = await host.call('color.autoLight', {
    document: asked.document,
    node: asked.ids[0],
  });
  commitToPhotos([photo], TITLE, (now) => {
    const { document, ids } = withLightCard(now.document, card);
    const switchedOn = updateNodes(document, ids, (node) => withBypass(node, false));
    return withLight(switchedOn, ids, light);
  });
}

export const autoLight: Command = {
  id: 'auto-light',
  title: TITLE,
  menu: 'Adjust',
  shortcut: 'CmdOrCtrl+U',
  enabled: hasPhoto,
  run: () => setLightAutomatically(),
};
