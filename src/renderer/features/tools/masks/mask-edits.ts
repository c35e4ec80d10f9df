import { brushOver } from '../../../../core/editing/edit-brushes.ts';
import { addToChain } from '../../../../core/editing/edit-framing.ts';
import {
  addMask,
  maskOf,
  replaceBaseMask,
  withoutMask,
  type Masked,
  type MaskOperation,
} from '../../../../core/editing/edit-masks.ts';
import { findNode, freshId } from '../../../../core/graph/edit-nodes.ts';
import type { GraphNode, TintypeDocument } from '../../../../core/document/schema.ts';
import { startingValues } from '../../../../core/editing/starting-masks.ts';
import { showError } from '../../../base/controls/toast-store.ts';
import { chooseReference } from '../../../state/opening/choose-reference.ts';
import { commitEdit, selectNodes } from '../../../state/photos/editing.ts';
import { currentPhoto } from '../../../state/photos/store.ts';
import { takeBrush } from '../brush/commands.ts';
import { putToolDown, takePicker } from '../../../state/tools.ts';

/** Readies a document for a new mask, and says which of its nodes get it. */
type Preparation = (document: TintypeDocument) => Masked & { readonly document: TintypeDocument };

/** A blur shows where it acts by itself, and a tint would hide it. */
function showsItself(node: GraphNode): boolean {
  return node.type === 'variable-blur';
}

/** Makes a mask as one undo step, and puts it in hand. Gives its id, unless the user cancels. */
async function makeMask(
  label: string,
  type: string,
  prepare: Preparation,
  how: MaskOperation | 'as-base' = 'add',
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

  const isJoined = how !== 'as-base' && maskOf(document, masked) !== undefined;
  // A blur's first shape spares the middle, and still does when it takes the place of another.
  const subject = isJoined ? node : { ...node, inputs: {} };
  const params = path ? { path } : startingValues(document, subject, type, photo.info);
  const id = freshId(document, type);
  const mask = { type, params };
  commitEdit(label, () =>
    how === 'as-base'
      ? replaceBaseMask(document, masked, mask)
      : addMask(document, masked, mask, how),
  );
  putToolDown();
  selectNodes((showsItself(node) && !isJoined) || masked.socket !== 'mask' ? masked.ids : [id]);
  if (type === 'color-mask') takePicker('color', id);
  if (type === 'brush-mask') takeBrush(id, false);
  return id;
}

/** Puts a new mask in place of any that is there. */
export function setMask(label: string, masked: Masked, type: string): Promise<string | undefined> {
  return makeMask(label, type, (document) => ({
    ...masked,
    document: withoutMask(document, masked),
  }));
}

/** Takes up the brush over whatever mask is there. */
function paintMask(label: string, masked: Masked, erase: boolean = false): void {
  const photo = currentPhoto();
  const node = photo && findNode(photo.document, masked.ids[0]);
  if (!node) return;
  const { document, id } = brushOver(photo.document, masked);
  commitEdit(label, () => document);
  selectNodes(showsItself(node) ? masked.ids : [id]);
  takeBrush(id, erase);
}

/** Starts a mask from another kind, and keeps what was joined to it or painted on it. */
export function changeMask(label: string, masked: Masked, type: string): void {
  if (type === 'brush-mask') paintMask(label, masked);
  else void makeMask(label, type, (document) => ({ ...masked, document }), 'as-base');
}

export function combineMask(label: string, masked: Masked, type: string, how: MaskOperation): void {
  if (type === 'brush-mask' && how !== 'intersect') {
    return paintMask(label, masked, how === 'subtract');
  }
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
