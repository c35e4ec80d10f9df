import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import { hexOf } from '../../../core/color/hex.ts';
import type { Vector3 } from '../../../core/color/matrix.ts';
import { originalOf } from '../../../core/editing/edit-framing.ts';
import { currentPhoto } from '../../state/photos/store.ts';
import styles from './canvas.module.css';
import { isOnPicture, sampleColor } from '../../state/canvas/sample.ts';
import { framedDocumentOf } from '../../state/canvas/shown-document.ts';
import { useCanvas, useHover, useLastFrame } from '../../state/canvas/store.ts';
import { toPicture } from '../../state/photos/viewport.ts';

async function colorUnderPointer(): Promise<Vector3 | undefined> {
  const { geometry, viewedNode, comparing, split = 0 } = useCanvas.getState();
  const pointer = useHover.getState().at;
  const photo = currentPhoto();
  if (!geometry || !pointer || !photo) return undefined;
  const at = toPicture(geometry.placement, pointer);
  if (!isOnPicture(at)) return undefined;
  const framed = framedDocumentOf(photo);
  const edited = { ...framed, output: viewedNode ?? framed.output };
  const isOriginal = comparing || pointer[0] < split * geometry.stage.width;
  const document = isOriginal ? originalOf(edited) : edited;
  return sampleColor({ document, size: geometry.picture, at, reach: 0 }, 'pointer');
}

/** Keeps one sample in flight, and follows it with another if anything has moved meanwhile. */
function followPointer(report: (color: Vector3 | undefined) => void): () => void {
  let sampling = false;
  let stale = false;

  async function refresh(): Promise<void> {
    stale = true;
    if (sampling) return;
    sampling = true;
    while (stale) {
      stale = false;
      report(await colorUnderPointer());
    }
    sampling = false;
  }

  const subscriptions = [useHover.subscribe(refresh), useLastFrame.subscribe(refresh)];
  return () => subscriptions.forEach((unsubscribe) => unsubscribe());
}

export function PointerColor(): ReactNode {
  const [color, setColor] = useState<Vector3>();
  useEffect(() => followPointer(setColor), []);
  if (!color) return null;
  return (
    <span className={styles.readout} title="The sRGB colour under the pointer">
      <i style={{ background: hexOf(color) }} />
      {color.map((value, channel) => (
        <span key={channel}>{`${'RGB'[channel]} ${Math.round(value * 255)} `}</span>
      ))}
    </span>
  );
}
