import type { RestoredFile } from '../../../core/api/edits.ts';
import { atTime } from '../../../core/graph/clock.ts';
import { withEverydayFilters } from '../../../core/editing/edit-adjustments.ts';
import { openingAsToday } from '../../../core/editing/first-opening.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import type { StoredHistory } from '../../../core/autosave/stored-history.ts';
import { unpack } from '../../../core/autosave/packing.ts';
import { record, rewrite, startHistory, type History } from './history.ts';

/** The part of a photo that outlasts its window. */
export interface Work {
  /** What is on screen. During a gesture it runs ahead of `history.present`. */
  readonly document: TintypeDocument;
  /** What the file itself holds. For a picture, that is no edits. */
  readonly saved: TintypeDocument;
  readonly history: History;
  /** Of the picture, or of the document as it was when the unsaved edits began. */
  readonly fingerprint?: string | undefined;
}

/** Of a step that stands for edits whose own steps are not known. */
export const EARLIER_EDITS = 'Earlier edits';

/**
 * A gesture that was cut short, or a change to the file itself, becomes one more step. `time` is
 * where a clip's playhead is to be.
 */
export function workOf(
  { document, edited, history: packed, fingerprint }: RestoredFile,
  time: number = (edited ?? document).time ?? 0,
): Work {
  const saved = withEverydayFilters(document);
  const opened = { label: 'Open', document: saved };
  const last = edited ? { label: EARLIER_EDITS, document: edited } : opened;
  const stored = packed && (unpack(packed) as StoredHistory);
  const begun = stored ? rewrite(stored, openingAsToday(document, stored)) : startHistory(opened);
  const steps = record(begun, last);
  const isAtTime = (steps.present.document.time ?? 0) === time;
  const history = isAtTime ? steps : rewrite(steps, (each) => atTime(each, time));
  return { document: history.present.document, saved, history, fingerprint };
}
