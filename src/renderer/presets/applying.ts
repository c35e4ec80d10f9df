import { create } from 'zustand';
import type { Preset } from '../../core/api/presets.ts';
import { applyPreset } from '../../core/document/preset.ts';
import type { TintypeDocument } from '../../core/document/schema.ts';
import { previewEdit, replaceHistory } from '../photos/editing.ts';
import { record } from '../photos/history.ts';
import type { History, Step } from '../photos/history.ts';
import { currentPhoto, useCurrentPhoto } from '../photos/store.ts';
import type { Photo } from '../photos/store.ts';

/** The preset that was applied last. Until another edit follows, its one step can be changed. */
export interface Trial {
  readonly preset: Preset;
  readonly strength: number;
  readonly before: History;
  readonly step: Step;
}

const useLastTrial = create<{ readonly trial?: Trial }>(() => ({}));

function trialOn(photo: Photo, trial = useLastTrial.getState().trial): Trial | undefined {
  return trial?.step === photo.history.present ? trial : undefined;
}

export function useTrial(): Trial | undefined {
  const trial = useLastTrial((last) => last.trial);
  return useCurrentPhoto((photo) => trialOn(photo, trial));
}

function resultOf(photo: Photo, preset: Preset, strength: number): TintypeDocument {
  const { document } = (trialOn(photo)?.before ?? photo.history).present;
  return applyPreset(document, { ...preset.document, name: preset.name }, photo.info, strength);
}

/** Trying one preset after another, or another strength, still makes one step. */
export function tryPreset(preset: Preset, strength: number = 1): void {
  const photo = currentPhoto();
  if (!photo) return;
  const before = trialOn(photo)?.before ?? photo.history;
  const label = `Preset “${preset.name}”${strength < 1 ? ` ${Math.round(strength * 100)}%` : ''}`;
  const history = record(before, { label, document: resultOf(photo, preset, strength) });
  useLastTrial.setState({ trial: { preset, strength, before, step: history.present } });
  replaceHistory(photo.id, history);
}

export function previewStrength(strength: number): void {
  const photo = currentPhoto();
  const trial = photo && trialOn(photo);
  if (!trial) return;
  useLastTrial.setState({ trial: { ...trial, strength } });
  previewEdit(() => resultOf(photo, trial.preset, strength));
}
