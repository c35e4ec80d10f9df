import { showError } from '../../base/controls/toast-store.ts';
import { addLut, isCubeFile } from '../../state/opening/luts.ts';
import { isCaptureFile, openCaptures } from '../inspect/index.ts';
import { useEffect, useState, type ReactNode } from 'react';
import { droppedFiles } from '../../base/host/dropped-files.ts';
import styles from './drop-target.module.css';
import { openDropped } from '../../state/opening/opening.ts';

/**
 * Puts each dropped file to its use. Pictures and documents go to `take` first, so that a LUT
 * dropped with a photo lands on that photo.
 */
export async function receiveDrop(
  files: readonly File[],
  take: (files: readonly File[]) => Promise<void>,
): Promise<void> {
  const others = files.filter((file) => !isCubeFile(file) && !isCaptureFile(file));
  if (others.length > 0) await take(others);
  for (const file of files.filter(isCubeFile)) await addLut(file).catch(showError);
  await openCaptures(files.filter(isCaptureFile));
}

/** Opens files and folders dropped anywhere on the window, unless what they land on prevents the default. */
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
      if (event.defaultPrevented || !event.dataTransfer?.files.length) return;
      event.preventDefault();
      droppedFiles(event.dataTransfer).then((files) => receiveDrop(files, openDropped), showError);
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
