import { sameDocument } from '../../../core/document/same-document.ts';
import { trimHistory } from '../../../core/autosave/stored-history.ts';
import { mergeDocuments } from '../../../core/autosave/merge-documents.ts';
import { mapSides, type Sides } from '../../../core/autosave/three-way.ts';
import { record, stepsOf, type History, type Step } from '../../state/photos/history.ts';
import { EARLIER_EDITS, type Work } from '../../state/photos/work.ts';

export interface MergedHistory {
  readonly history: History;
  /** What both windows changed. It is as we have it, and as they have it in an earlier step. */
  readonly collisions: readonly string[];
}

/** Whether keeping the one would keep the other. A clip's playhead does not count. */
export function sameWork(a: Work, b: Work): boolean {
  return (
    a.fingerprint === b.fingerprint &&
    sameDocument(a.document, b.document) &&
    sameDocument(a.saved, b.saved) &&
    sameSteps(a.history, b.history)
  );
}

function sameSteps(a: History, b: History): boolean {
  if (a === b) return true;
  const [these = [], those = []] = [a, b].map((history) => stepsOf(trimHistory(history)));
  const isSame = ({ label, document }: Step, index: number): boolean =>
    label === those[index]?.label && sameDocument(document, those[index].document);
  return these.length === those.length && these.every(isSame);
}

/** Their steps, and then ours since the two parted, each with their changes in it. */
export function mergeHistories(sides: Sides<Work>): MergedHistory {
  const { base, theirs } = mapSides(sides, ({ document }) => document);
  const { history: steps, document: ours } = sides.ours;
  const own = record(steps, { label: EARLIER_EDITS, document: ours });
  const isAhead = !sameWork(sides.base, sides.ours);
  if (isAhead && sameDocument(base, theirs)) return { history: own, collisions: [] };

  const isBase = ({ document }: Step): boolean => sameDocument(document, base);
  const done = [...own.past, own.present];
  const parting = done.findLastIndex(isBase);
  const lone = own.future.some(isBase) ? { label: 'Undo', document: ours } : own.present;
  return (parting < 0 ? [lone] : done.slice(parting + 1)).reduce<MergedHistory>(
    ({ history }, step) => {
      const { document, collisions } = mergeDocuments({ base, ours: step.document, theirs });
      return { history: record(history, { label: step.label, document }), collisions };
    },
    { history: sides.theirs.history, collisions: [] },
  );
}
