import { useState } from 'react';
import type { ReactNode } from 'react';
import { useDraggedEntry } from '../../state/filters/dragging.ts';
import type { Entry } from '../../state/filters/entry.ts';
import { addEntry } from './add-entry.ts';
import styles from './filter-browser.module.css';

function Zone({ entry }: { readonly entry: Entry }): ReactNode {
  const [hovering, setHovering] = useState(false);
  return (
    <div
      className={styles.dropZone}
      data-hovering={hovering}
      onDragEnter={() => setHovering(true)}
      onDragLeave={() => setHovering(false)}
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        addEntry(entry);
      }}
    />
  );
}

/** Covers the canvas while a filter is being dragged. */
export function PhotoDropZone(): ReactNode {
  const entry = useDraggedEntry((dragged) => dragged.entry);
  return entry && <Zone entry={entry} />;
}
