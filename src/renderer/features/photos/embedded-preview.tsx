import { useEffect, type ReactNode } from 'react';
import type { SmallPicture } from '../../../core/api/files.ts';
import { paintCanvas } from '../../base/controls/paint-canvas.ts';
import { usePictureTransform } from '../../state/canvas/picture-transform.ts';
import { useLastFrame } from '../../state/canvas/store.ts';
import { dropEmbeddedPreview, useEmbeddedPreview } from '../../state/opening/embedded-preview.ts';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import styles from './embedded-preview.module.css';

/** A slow file's own preview, in the photo's place until the first frame arrives. */
export function EmbeddedPreview(): ReactNode {
  const path = useCurrentPhoto((photo) => photo.path);
  const image = useEmbeddedPreview((state) => (state.path === path ? state.image : undefined));
  return image && <Shown image={image} />;
}

function dropOnceFramed(): void {
  if (useLastFrame.getState().milliseconds !== undefined) dropEmbeddedPreview();
}

function Shown({ image }: { readonly image: SmallPicture }): ReactNode {
  const transform = usePictureTransform();
  // Not while rendering, when the last frame may still be that of the photo before.
  useEffect(() => {
    dropOnceFramed();
    return useLastFrame.subscribe(dropOnceFramed);
  }, []);
  if (!transform) return null;

  const [left, top] = transform.toScreen([0, 0]);
  const [right, bottom] = transform.toScreen([1, 1]);
  return (
    <>
      <canvas
        ref={(element) => paintCanvas(element, image)}
        className={styles.picture}
        style={{ left, top, width: right - left, height: bottom - top }}
        aria-hidden
      />
      <div className={styles.note} role="status">
        Preview, while the photo opens
      </div>
    </>
  );
}
