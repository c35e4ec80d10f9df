// What a user does to a photo, through the functions that the window's controls call. Each is at
// most one undo step.

import { withCrop } from '../../src/core/editing/edit-framing.ts';
import {
  invertMask,
  refineMask,
  removeMask,
  withoutMask,
} from '../../src/core/editing/edit-masks.ts';
import { OUTPUT, wiresOf } from '../../src/core/editing/edit-wires.ts';
import { findFilter } from '../../src/core/filters/catalogue.ts';
import { isPicture } from '../../src/core/graph/photo.ts';
import type { Card, MaskPart } from '../../src/renderer/features/adjustments/cards.ts';
import type { Edit } from '../../src/renderer/state/photos/editing.ts';
import type { User } from './user.ts';

export type Action = (user: User) => unknown;

const MASKS = ['radial', 'linear', 'band', 'brush', 'brush', 'luminance', 'color'].map(
  (kind) => `${kind}-mask`,
);

/** These wait on a search for faces, or open a view of their own. */
const UNTRIED = /big-eyes|Big eyes|kernel/i;

export function everyCard(cards: readonly Card[]): Card[] {
  return cards.flatMap((card) => [
    card,
    ...card.branches.flatMap((branch) => everyCard(branch.cards)),
  ]);
}

function onCard(
  suits: (card: Card) => boolean,
  act: (user: User, card: Card, ids: string[]) => void,
): Action {
  return (user) => {
    const card = user.oneOf(everyCard(user.page.cardsOf(user.photo.document).cards).filter(suits));
    // The crop's panel takes the list's place.
    if (!card || user.page.useTools.getState().tool?.kind === 'crop') return;
    const ids = card.nodes.map(({ id }) => id);
    user.note(`on the card of ${ids.join(', ')}:`);
    user.page.selectNodes(ids);
    act(user, card, ids);
  };
}

function commit(user: User, label: string, edit: Edit): void {
  user.note(label);
  user.page.commitEdit(label, edit);
}

/** Moves a slider, or the crop's frame, and holds it there. `endGesture` lets go. */
export function startDrag(user: User): void {
  const { page } = user;
  const slider = user.oneOf(page.slidersOf(user.photo.document).filter(({ node }) => node));
  const share = Math.ceil(user.random() * 9) / 10;
  let [label, edit]: [string, Edit] = [
    `Crop to ${share}`,
    (document) => withCrop(document, { width: share }),
  ];
  if (page.useTools.getState().tool?.kind !== 'crop') {
    const parameter = slider && findFilter(slider.type)?.params[slider.parameter];
    if (!slider?.node || parameter?.type !== 'number') return;
    const [least, most] = parameter.slider;
    label = `${slider.node}.${slider.parameter} to ${share} of its travel`;
    edit = page.setting(slider.node, { [slider.parameter]: least + share * (most - least) });
    page.selectNodes([slider.node]);
  }
  user.note(`drag ${label}`);
  page.openGesture(() => page.commitEdit(label, edit));
  page.previewEdit(edit);
}

export const drag: Action = (user) => {
  startDrag(user);
  user.page.endGesture();
};

export const turn: Action = (user) => user.command(/^(rotate|flip)-/);

export const useCard = onCard(
  ({ nodes }) => !isPicture(nodes[0]),
  (user, { title, nodes }, ids) => {
    const act = user.oneOf(['switchCard', 'resetCard', 'removeCard'] as const)!;
    user.note(act);
    user.page[act](title, ids, nodes[0].bypass ?? false);
  },
);

function finding(kinds: readonly string[]): Action {
  return async (user) => {
    const { searchResultsFor, chooseResult, OWN_ENTRIES, usePresets } = user.page;
    const all = searchResultsFor(user.photo.document, OWN_ENTRIES, usePresets.getState().presets);
    const found = user.oneOf(
      all.filter(({ kind, title }) => kinds.includes(kind) && !UNTRIED.test(title)),
    );
    if (!found) return;
    user.note(`find the ${found.kind} ${found.title}`);
    await chooseResult(found);
  };
}

export const addFilter = finding(['Filter']);
export const findMaskOrSlider = finding(['Mask', 'Slider']);
export const tryLook = finding(['Look']);

export const tryPreset: Action = (user) => {
  const { usePresets, offerPreset, tryOffer } = user.page;
  const [preset, strength] = [user.oneOf(usePresets.getState().presets), user.oneOf([1, 0.9])];
  if (!preset) return;
  user.note(`preset ${preset.name} at ${strength}`);
  tryOffer(offerPreset(preset), strength);
};

export const addLocal: Action = (user) => {
  const filters = user.oneOf([['exposure', 'contrast'], ['variable-blur']])!;
  const type = user.oneOf(MASKS)!;
  user.note(`add ${filters} with a ${type}`);
  user.page.addMasked('Add a local adjustment', filters, type);
};

function takesMask({ nodes }: Card): boolean {
  const filter = findFilter(nodes[0].type);
  return filter?.output === 'image' && filter.inputs['mask'] !== undefined;
}

const hasMask = ({ maskParts }: Card): boolean => maskParts.length > 0;

const brushesOf = ({ maskParts }: Card): MaskPart[] =>
  maskParts.filter(({ node }) => node.type === 'brush-mask');

const join = (user: User, _card: Card, ids: string[]): void => {
  const type = user.oneOf([...MASKS, 'source'])!;
  const how = user.oneOf(['add', 'subtract', 'intersect', 'change'] as const)!;
  user.editor.chosen = [user.oneOf(user.pictures)!];
  user.note(`${how} ${type}`);
  const masked = { ids, socket: 'mask' };
  if (how === 'change') user.page.changeMask('Change the mask', masked, type);
  else user.page.combineMask('Join a mask', masked, type, how);
};

export const addMask = onCard(takesMask, join);
export const joinMask = onCard(hasMask, join);

export const changeMask = onCard(hasMask, (user, { maskParts }, ids) => {
  const part = user.oneOf(maskParts)!.node;
  const edit = user.oneOf([invertMask, refineMask, withoutMask, undefined, undefined]);
  if (edit) commit(user, edit.name, (document) => edit(document, { ids, socket: 'mask' }));
  else commit(user, `Remove ${part.id}`, (document) => removeMask(document, part.id));
});

export const chooseBrush = onCard(
  (card) => brushesOf(card).length > 0,
  (user, card) => {
    const brush = user.oneOf(brushesOf(card))!.node;
    user.note(`choose ${brush.id}`);
    user.page.chooseBrush(brush.id, user.random() < 0.5);
  },
);

export const paint: Action = (user) => {
  const stroke = user.page.startStroke(user.random() < 0.3);
  if (stroke)
    commit(
      user,
      stroke.label,
      stroke.through([
        [0.2, 0.2],
        [0.6, user.random()],
      ]),
    );
};

export const wire: Action = (user) => {
  const { nodes } = user.photo.document;
  const [from, to] = [user.oneOf(nodes)!, user.oneOf(nodes)!];
  const socket = user.oneOf(Object.keys(findFilter(to.type)?.inputs ?? {}));
  user.note(`wire ${from.id} to ${socket ? `${to.id}.${socket}` : 'the output'}`);
  user.page.addWire({ from: from.id, to: socket ? to.id : OUTPUT, socket: socket ?? 'image' });
};

export const cutWire: Action = (user) => {
  const cut = user.oneOf(wiresOf(user.photo.document))!;
  user.note(`cut ${cut.from} from ${cut.to}.${cut.socket}`);
  user.page.cutWire(cut);
};

export const addPicture: Action = async (user) => {
  user.editor.chosen = [user.oneOf(user.pictures)!];
  const [file] = await user.page.host.chooseAndOpen();
  if (!file || 'error' in file) throw new Error(`Not opened: ${JSON.stringify(file)}`);
  const sources = [{ type: 'source', label: file.name, params: { path: file.path } }];
  const asLayer = user.random() < 0.5;
  user.note(`drop ${file.name} on the graph, ${asLayer ? 'as a layer' : 'bare'}`);
  if (asLayer) user.page.addLayers(sources);
  else user.page.addToGraph(sources);
};

export const useGraph: Action = (user) => {
  const { nodes } = user.photo.document;
  const ids = new Set(Array.from({ length: user.oneOf([1, 1, 3])! }, () => user.oneOf(nodes)!.id));
  user.note(`select ${[...ids].join(', ')}`);
  user.page.selectNodes([...ids]);
  return user.command(/^graph-(output|bypass|detach|cut|copy|paste|duplicate|delete|tidy|view)$/);
};

export const copyOrPasteEdits: Action = (user) => user.command(/^(copy|paste)-edits$/);

export const takePicker: Action = (user) => user.command(/^(target|white-balance)-tool$/);
