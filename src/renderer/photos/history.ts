import type { TintypeDocument } from '../../core/document/schema.ts';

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
  if (JSON.stringify(step.document) === JSON.stringify(present.document)) return history;
  return { past: [...past, present], present: step, future: [] };
}

/** Moves back (negative) or forward by a number of steps, if there are that many. */
export function travel(history: History, distance: number): History {
  const steps = [...history.past, history.present, ...history.future];
  const index = history.past.length + distance;
  const present = steps[index];
  return present
    ? { past: steps.slice(0, index), present, future: steps.slice(index + 1) }
    : history;
}
