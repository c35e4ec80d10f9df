import {
  sameCropping,
  sameButForCropping,
  withCroppingOf,
} from '../../../core/editing/cropping.ts';
import { sameDocument } from '../../../core/document/same-document.ts';
import { record, type History, type Step } from './history.ts';

/**
 * The history without what the crop tool has done since `before`. Other steps made meanwhile stay,
 * and if there are none, what could be redone then can be again.
 */
export function withoutCropSteps(history: History, before: History): History {
  const original = before.present.document;
  const uncropped = (step: Step): Step =>
    sameCropping(step.document, original)
      ? step
      : { ...step, document: withCroppingOf(step.document, original) };
  // By position, since relinking a file or moving a clip's playhead makes every step anew.
  const past = history.past.slice(0, before.past.length);
  const [first = history.present, ...later] = history.past
    .concat(history.present)
    .slice(past.length);
  const present = uncropped(first);
  const future = sameDocument(present.document, original) ? before.future : [];
  return later.reduce(
    (kept, step) =>
      sameButForCropping(step.document, kept.present.document)
        ? kept
        : record(kept, uncropped(step)),
    { past, present, future } as History,
  );
}
