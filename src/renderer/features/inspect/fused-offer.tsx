import type { ReactNode } from 'react';
import type { CapturedPass } from '../../../core/capture/schema.ts';
import { Button } from '../../base/controls/button.tsx';
import { usePhotos } from '../../state/photos/store.ts';
import { captureApart } from './capturing.ts';
import styles from './pass-details.module.css';
import type { OpenCapture } from './store.ts';

interface FusedOfferProps {
  readonly open: OpenCapture;
  readonly pass: CapturedPass;
}

/** Says that a pass's time and picture are not those of one node, and offers a way to get them. */
export function FusedOffer({ open, pass }: FusedOfferProps): ReactNode {
  const isOnCanvas = usePhotos(
    ({ currentId }) => currentId !== undefined && currentId === open.photoId,
  );
  if (pass.nodes.length < 2) return null;
  return (
    <div className={styles.fused}>
      <p>
        These {pass.nodes.length} nodes ran as one pass, so they share a time and a picture.
        {!isOnCanvas && ' To part them, capture their photo again with “Nodes apart”.'}
      </p>
      {isOnCanvas && (
        <Button
          title="Captures the canvas as it is now, with every node in passes of its own"
          onClick={() => void captureApart(open)}
        >
          Capture apart
        </Button>
      )}
    </div>
  );
}
