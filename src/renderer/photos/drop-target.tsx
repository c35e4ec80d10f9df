import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import styles from './drop-target.module.css';
import { openDropped } from './opening.ts';

/** Opens files dropped anywhere on the window, unless what they land on prevents the default. */
export function DropTarget(): ReactNode {
  const [hovering, setHovering] = useState(false);

  useEffect(() => {
    function onDragOver(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      setHovering(!event.defaultPrevented);
      event.preventDefault();
    }

    function onDrop(event: DragEvent): void {
      setHovering(false);
      const files = [...(event.dataTransfer?.files ?? [])];
      if (event.defaultPrevented || files.length === 0) return;
      event.preventDefault();
      void openDropped(files);
    }

    const listening = new AbortController();
    const { signal } = listening;
    window.addEventListener('dragover', onDragOver, { signal });
    window.addEventListener('dragleave', (event) => event.relatedTarget ?? setHovering(false), {
      signal,
    });
    window.addEventListener('drop', onDrop, { signal });
    return () => listening.abort();
  }, []);

  return hovering && <div className={styles.target} />;
}
