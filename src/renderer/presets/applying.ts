import { create } from 'zustand';
import type { Preset } from '../../core/api/presets.ts';
import { addSteps } from '../../core/document/edit-steps.ts';
import { applyPreset } from '../../core/document/preset.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import type { Size } from '../../core/geometry.ts';
import type { Look } from '../../core/looks/define-look.ts';
import { previewEdit, replaceHistory } from '../photos/editing.ts';
import { record } from '../photos/history.ts';
import type { History, Step } from '../photos/history.ts';
import { currentPhoto, useCurrentPhoto } from '../photos/store.ts';
import type { Photo } from '../photos/store.ts';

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
    strength > 0 ? addSteps(document, steps, size, { strength, label: title }) : document;
  return { kind: 'Look', id: name, name: title, apply };
}

/** The offer that was taken last. Until another edit follows, its one step can be changed. */
export interface Trial {
  readonly offer: Offer;
  readonly strength: number;
  readonly before: History;
  readonly step: Step;
}

const useLastTrial = create<{ readonly trial?: Trial }>(() => ({}));

function trialOn(photo: Photo, kind: Offer['kind'], trial?: Trial): Trial | undefined {
  return trial?.step === photo.history.present && trial.offer.kind === kind ? trial : undefined;
}

export function useTrial(kind: Offer['kind']): Trial | undefined {
  const trial = useLastTrial((last) => last.trial);
  return useCurrentPhoto((photo) => trialOn(photo, kind, trial));
}

function historyBefore(photo: Photo, { kind }: Offer): History {
  return trialOn(photo, kind, useLastTrial.getState().trial)?.before ?? photo.history;
}

/** Trying one after another of a kind, or another strength, still makes one step. */
export function tryOffer(offer: Offer, strength: number = 1): void {
  const photo = currentPhoto();
  if (!photo) return;
  const before = historyBefore(photo, offer);
  const share = strength < 1 ? ` ${Math.round(strength * 100)}%` : '';
  const history = record(before, {
    label: `${offer.kind} “${offer.name}”${share}`,
    document: offer.apply(before.present.document, photo.info, strength),
  });
  useLastTrial.setState({ trial: { offer, strength, before, step: history.present } });
  replaceHistory(photo.id, history);
}

export function previewStrength(trial: Trial, strength: number): void {
  const photo = currentPhoto();
  if (!photo) return;
  useLastTrial.setState({ trial: { ...trial, strength } });
  previewEdit(() => trial.offer.apply(trial.before.present.document, photo.info, strength));
}
