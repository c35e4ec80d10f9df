import { addToChain } from '../../../core/document/edit-framing.ts';
import { addMask, removeMask, firstWiredTo } from '../../../core/document/edit-masks.ts';
import type { Masked, MaskOperation } from '../../../core/document/edit-masks.ts';
import { findNode, freshId } from '../../../core/document/edit-nodes.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { startingValues } from '../../../core/document/starting-masks.ts';
import { showError } from '../../controls/toast-store.ts';
import { chooseReference } from '../../parameters/choose-reference.ts';
import { commitEdit, selectNodes } from '../../photos/editing.ts';
import { currentPhoto } from '../../photos/store.ts';
import { putToolDown, takePicker } from '../store.ts';

/** Readies a document for a new mask, and says which of its nodes get it. */
type Preparation = (document: TintypeDocument) => Masked & { readonly document: TintypeDocument };

/** Makes a mask as one undo step, and puts it in hand. Gives its id, unless the user cancels. */
async function makeMask(
  label: string,
  type: string,
  prepare: Preparation,
  operation?: MaskOperation,
): Promise<string | undefined> {
  const path =
    type === 'source'
      ? await chooseReference().catch((error: unknown) => void showError(error))
      : '';
  const photo = currentPhoto();
  if (!photo || path === undefined) return undefined;
  const { document, ...masked } = prepare(photo.document);
  const node = findNode(document, masked.ids[0]);
  if (!node) return undefined;

  const params = path ? { path } : startingValues(document, node, type, photo.info);
  const id = freshId(document, type);
  commitEdit(label, () => addMask(document, masked, { type, params }, operation));
  putToolDown();
  // A blur shows where it acts by itself, and a tint would hide it.
  const showsItself = node.type === 'variable-blur' && operation === undefined;
  selectNodes(showsItself || masked.socket !== 'mask' ? masked.ids : [id]);
  if (type === 'color-mask') takePicker('color', id);
  return id;
}

export function withoutMask(document: TintypeDocument, { ids, socket }: Masked): TintypeDocument {
  const mask = firstWiredTo(findNode(document, ids[0]), socket);
  return mask === undefined ? document : removeMask(document, mask);
}

/** Puts a new mask in place of any that is there. */
export function setMask(label: string, masked: Masked, type: string): Promise<string | undefined> {
  return makeMask(label, type, (document) => ({
    ...masked,
    document: withoutMask(document, masked),
  }));
}

export function combineMask(label: string, masked: Masked, type: string, how: MaskOperation): void {
  void makeMask(label, type, (document) => ({ ...masked, document }), how);
}

/** Adds filters to the main chain, all limited to one new mask. */
export function addMasked(label: string, filters: readonly string[], type: string): void {
  void makeMask(label, type, (document) => {
    const nodes = filters.map((filter) => ({ id: freshId(document, filter), type: filter }));
    const ids = nodes.map(({ id }) => id);
    return { ids, socket: 'mask', document: nodes.reduce(addToChain, document) };
  });
}
