import { sameDocument } from '../../../core/document/same-document.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';

export interface Step {
  /** What the step did, such as "Exposure +0.30". */
  readonly label: string;
  readonly document: TintypeDocument;
}

export interface History {
  /** Oldest first. */
  readonly past: readonly Step[];
  readonly present: Step;
  /** Next first. */
  readonly future: readonly Step[];
}

export function startHistory(step: Step): History {
  return { past: [], present: step, future: [] };
}

/** A step that changes nothing is not recorded, and so does not cost the steps that were undone. */
export function record(history: History, step: Step): History {
  const { past, present } = history;
  if (sameDocument(step.document, present.document)) return history;
  return { past: [...past, present], present: step, future: [] };
}

/** Oldest first. */
export function stepsOf({ past, present, future }: History): Step[] {
  return [...past, present, ...future];
}

/** Changes every step alike, for what is no edit: a file's new place. */
export function rewrite(
  { past, present, future }: History,
  change: (document: TintypeDocument) => TintypeDocument,
): History {
  const changed = (step: Step): Step => ({ ...step, document: change(step.document) });
  return { past: past.map(changed), present: changed(present), future: future.map(changed) };
}

/** Moves back (negative) or forward by a number of steps, if there are that many. */
export function travel(history: History, distance: number): History {
  const steps = stepsOf(history);
  const index = history.past.length + distance;
  const present = steps[index];
  return present
    ? { past: steps.slice(0, index), present, future: steps.slice(index + 1) }
    : history;
}
