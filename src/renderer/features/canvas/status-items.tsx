import { useEffect, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { hexOf } from '../../../core/color/hex.ts';
import type { Vector3 } from '../../../core/color/matrix.ts';
import { originalOf } from '../../../core/editing/edit-framing.ts';
import type { Point } from '../../../core/geometry.ts';
import { isOnPicture, sampleColor } from '../../state/canvas/request-preview.ts';
import { framedDocumentOf } from '../../state/canvas/shown-document.ts';
import { useCanvas, useLastFrame } from '../../state/canvas/store.ts';
import { currentPhoto } from '../../state/photos/store.ts';
import { toPicture } from '../../state/photos/viewport.ts';
import styles from './canvas.module.css';

/** Where the pointer rests on the stage, in device pixels. */
const useHover = create<{ readonly at?: Point }>(() => ({}));

export function hoverAt(at: Point | undefined): void {
  useHover.setState({ at });
}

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

/** A figure space is as wide as a digit, so the status bar holds still as the time changes. */
const FIGURE_SPACE = '\u2007';

export function RenderTime(): ReactNode {
  const time = useLastFrame(({ milliseconds }) => milliseconds?.toFixed(1));
  return (
    time && <span title="Time to render the last frame">{time.padStart(5, FIGURE_SPACE)} ms</span>
  );
}
