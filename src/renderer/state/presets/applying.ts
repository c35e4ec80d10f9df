import type { Preset } from '../../../core/api/presets.ts';
import type { GraphNode, TintypeDocument } from '../../../core/document/schema.ts';
import { mainChain } from '../../../core/editing/edit-chain.ts';
import { addSteps } from '../../../core/editing/edit-steps.ts';
import { applyPreset } from '../../../core/editing/preset.ts';
import type { Size } from '../../../core/geometry.ts';
import { labelOf } from '../../../core/graph/graph.ts';
import type { Look } from '../../../core/looks/define-look.ts';
import { commitEdit, previewEdit, replaceHistory, selectNodes } from '../photos/editing.ts';
import { record, travel, type History, type Step } from '../photos/history.ts';
import type { Photo } from '../photos/photo.ts';
import { withValues } from '../photos/set-params.ts';
import { currentPhoto } from '../photos/store.ts';

/** Something to try on a photo, at any strength. */
export interface Offer {
  readonly kind: 'Preset' | 'Look';
  readonly id: string;
  readonly name: string;
  apply(document: TintypeDocument, size: Size, strength: number): TintypeDocument;
}

/** A preset takes the place of the photo's edits. */
export function offerPreset({ id, name, document: preset }: Preset): Offer {
  const apply: Offer['apply'] = (document, size, strength) =>
    applyPreset(document, { ...preset, name }, size, strength);
  return { kind: 'Preset', id, name, apply };
}

/** A look goes on top of them. */
export function offerLook({ name, title, steps }: Look): Offer {
  const apply: Offer['apply'] = (document, size, strength) =>
    addSteps(document, steps, size, { label: title, strength });
  return { kind: 'Look', id: name, name: title, apply };
}

/** What a step that took an offer notes of it, so that undo and redo bring the trial back. */
export interface Trial extends Pick<Offer, 'kind' | 'id' | 'name'> {
  /** The id of the node that holds its strength. A preset at full strength has none. */
  readonly mix?: string | undefined;
}

interface TrialStep extends Step {
  readonly trial?: Trial;
}

/** The offer that the last step took. Until another edit follows, that one step can be changed. */
export function trialOf({ history }: Photo, kind?: Offer['kind']): Trial | undefined {
  const { trial }: TrialStep = history.present;
  return history.past.length > 0 && (kind ?? trial?.kind) === trial?.kind ? trial : undefined;
}

/** The history that an offer of this kind is added to. */
export function historyBefore(photo: Photo, kind: Offer['kind']): History {
  return trialOf(photo, kind) ? travel(photo.history, -1) : photo.history;
}

function recordTrial(
  photo: Photo,
  trial: Trial,
  strength: number,
  document: TintypeDocument,
): void {
  const share = strength < 1 ? ` ${Math.round(strength * 100)}%` : '';
  const step: TrialStep = { label: `${trial.kind} “${trial.name}”${share}`, document, trial };
  replaceHistory(photo.id, record(historyBefore(photo, trial.kind), step));
}

function taken(photo: Photo, offer: Offer, strength: number): TintypeDocument {
  return offer.apply(historyBefore(photo, offer.kind).present.document, photo.info, strength);
}

/** The last mix of the main chain that bears one of these names. */
export function lastMixOf(
  document: TintypeDocument,
  offers: readonly Pick<Offer, 'name'>[],
): GraphNode | undefined {
  return mainChain(document).findLast(
    ({ type, label }) => type === 'mix' && offers.some(({ name }) => name === label),
  );
}

/** Trying one after another of a kind, or another strength, still makes one step. */
export function tryOffer(offer: Offer, strength: number = 1): void {
  const photo = currentPhoto();
  if (!photo) return;
  const { kind, id, name } = offer;
  const document = taken(photo, offer, strength);
  const mix = kind === 'Look' || strength < 1 ? lastMixOf(document, [offer])?.id : undefined;
  recordTrial(photo, { kind, id, name, mix }, strength, document);
  selectNodes(mix === undefined ? [] : [mix]);
}

export function previewOffer(offer: Offer, strength: number): void {
  const photo = currentPhoto();
  if (photo) previewEdit(() => taken(photo, offer, strength));
}

export function previewStrength(mix: GraphNode, strength: number): void {
  previewEdit(withValues([mix.id], { opacity: strength }));
}

/** It is a step of its own, unless the mix is still on trial. */
export function setStrength(mix: GraphNode, strength: number): void {
  const photo = currentPhoto();
  const trial = photo && trialOf(photo);
  const edit = withValues([mix.id], { opacity: strength });
  if (photo && trial?.mix === mix.id) recordTrial(photo, trial, strength, edit(photo.document));
  else commitEdit(`${labelOf(mix)}: Strength ${Math.round(strength * 100)}%`, edit);
}
