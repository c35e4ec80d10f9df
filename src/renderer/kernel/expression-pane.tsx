import { TriangleAlert } from 'lucide-react';
import { useCallback, useEffect, useId, useMemo, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import type { GraphNode } from '../../core/document/schema.ts';
import { storedKernelOf, withKernel } from '../../core/kernel-builder/kernel-node.ts';
import { ExpressionMistake } from '../../core/kernel-builder/parse-expression.ts';
import { readKernel } from '../../core/kernel-builder/stored.ts';
import { writeExpression } from '../../core/kernel-builder/write-expression.ts';
import { commitToPhotos, previewEdit } from '../photos/editing.ts';
import { currentPhoto } from '../photos/store.ts';
import { Code } from './code.tsx';
import styles from './kernel.module.css';
import { updating, useReading } from './store.ts';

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

function textOf(node: GraphNode): string {
  const stored = storedKernelOf(node);
  if (typeof stored === 'string') return stored;
  const reading = readKernel(stored);
  return reading instanceof Error ? '' : writeExpression(reading.checked);
}

/** Text with a mistake never reaches the document, so the last good picture stays. */
export function ExpressionPane({ node }: { readonly node: GraphNode }): ReactNode {
  const noteId = useId();
  const [extendStep, endStep] = useTypingStep();
  const stored = useReading(node);
  const kept = useMemo(() => textOf(node), [node]);
  const [draft, setDraft] = useState<{ text: string; over: string }>();
  if (draft && draft.over !== kept) setDraft(undefined);

  function onType(typed: string): void {
    const isSound = !(readKernel(typed) instanceof Error);
    setDraft(isSound ? undefined : { text: typed, over: kept });
    if (!isSound) return;
    previewEdit(updating(node.id, (each) => withKernel(each, typed)));
    extendStep();
  }

  const text = draft?.text ?? kept;
  const reading = draft ? readKernel(text) : stored;
  const { start = 0, end = 0 } = reading instanceof ExpressionMistake ? reading.span : {};
  return (
    <section className={styles.pane}>
      <header>
        <h2>Expression</h2>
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
