import { TriangleAlert } from 'lucide-react';
import { useCallback, useEffect, useId, useMemo, useRef, type ReactNode } from 'react';
import { ExpressionMistake } from '../../../core/custom-kernel/parse-expression.ts';
import { readKernel } from '../../../core/custom-kernel/stored.ts';
import { expressionOf } from '../../../core/custom-kernel/wording.ts';
import type { GraphNode } from '../../../core/document/schema.ts';
import {
  draftOf,
  storedKernelOf,
  withoutDraft,
  withTyped,
} from '../../../core/graph/custom-kernel-node.ts';
import { Button } from '../../base/controls/button.tsx';
import { useReading } from '../../state/custom-kernel.ts';
import { commitEdit, commitToPhotos, previewEdit } from '../../state/photos/editing.ts';
import { updating } from '../../state/photos/set-params.ts';
import { currentPhoto } from '../../state/photos/store.ts';
import { Code } from '../../base/controls/code.tsx';
import styles from './kernel.module.css';

/** What is typed without a pause this long, in milliseconds, is one undo step. */
const PAUSE = 800;

/** Gives what to call after each previewed keystroke, and what ends the step at once. */
function useTypingStep(): [extend: () => void, end: () => void] {
  const pending = useRef<{ timer: number; commit: () => void }>(undefined);
  const end = useCallback(() => {
    clearTimeout(pending.current?.timer);
    pending.current?.commit();
    pending.current = undefined;
  }, []);
  useEffect(() => end, [end]);

  function extend(): void {
    const photo = currentPhoto();
    clearTimeout(pending.current?.timer);
    pending.current = photo && {
      timer: window.setTimeout(end, PAUSE),
      commit: () => commitToPhotos([photo], 'Type kernel', ({ document }) => document),
    };
  }
  return [extend, end];
}

/** Text with a mistake is kept as the node's draft, and the last good picture stays. */
export function ExpressionPane({ node }: { readonly node: GraphNode }): ReactNode {
  const noteId = useId();
  const [extendStep, endStep] = useTypingStep();
  const stored = useReading(node);
  const draft = draftOf(node);
  const text = useMemo(() => draftOf(node) ?? expressionOf(storedKernelOf(node)), [node]);

  function onType(typed: string): void {
    previewEdit(updating(node.id, (each) => withTyped(each, typed)));
    extendStep();
  }

  function discard(): void {
    endStep();
    commitEdit('Discard expression', updating(node.id, withoutDraft));
  }

  const reading = draft === undefined ? stored : readKernel(draft);
  const { start = 0, end = 0 } = reading instanceof ExpressionMistake ? reading.span : {};
  return (
    <section className={styles.pane}>
      <header className={styles.header}>
        <h2>Expression</h2>
        {draft !== undefined && (
          <Button variant="quiet" onClick={discard}>
            Back to what worked
          </Button>
        )}
      </header>
      <div className={styles.expression}>
        <pre aria-hidden>
          <Code text={text.slice(0, start)} />
          {end > start && <mark>{text.slice(start, end)}</mark>}
          <Code text={`${text.slice(end)}\n`} />
        </pre>
        <textarea
          aria-label="Expression"
          aria-invalid={reading instanceof Error}
          aria-describedby={noteId}
          placeholder="rgb(g, b, r)"
          rows={1}
          spellCheck={false}
          autoCapitalize="off"
          autoCorrect="off"
          value={text}
          onChange={(event) => onType(event.target.value)}
          onBlur={endStep}
        />
      </div>
      <p id={noteId} className={styles.mistake} aria-live="polite">
        {reading instanceof Error && (
          <>
            <TriangleAlert />
            {reading.message}.
          </>
        )}
      </p>
    </section>
  );
}
