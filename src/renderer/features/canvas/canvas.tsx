import { useEffect, useRef, type ComponentType, type ReactNode } from 'react';
import { contributions } from '../../state/commands/contributions.ts';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { Slot } from '../../base/controls/slot.tsx';
import styles from './canvas.module.css';
import { listenForGestures } from './gestures.ts';
import { presentPhoto } from './presenter.ts';

interface CanvasProps {
  /** In place of those that the features contribute. */
  readonly overlays?: readonly ComponentType[];
}

export function Canvas({ overlays = contributions('overlays') }: CanvasProps): ReactNode {
  const frames = useRef<HTMLDivElement>(null);
  const id = useCurrentPhoto((photo) => photo.id);
  const name = useCurrentPhoto((photo) => photo.name);
  const zoomed = useCurrentPhoto((photo) => photo.viewport.zoom !== 'fit');

  useEffect(() => (frames.current && id ? presentPhoto(frames.current, id) : undefined), [id]);

  return (
    <section
      ref={listenForGestures}
      className={styles.stage}
      aria-label="Canvas"
      tabIndex={0}
      data-zoomed={zoomed}
    >
      <div ref={frames} className={styles.frames} role="img" aria-label={name} />
      <div className={styles.overlays}>
        <Slot components={overlays} />
      </div>
    </section>
  );
}
