import { useEffect, useRef, type ReactNode } from 'react';
import styles from './camera.module.css';
import { VideoOff } from 'lucide-react';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { Button } from '../../base/controls/button.tsx';
import { showError } from '../../base/controls/toast-store.ts';
import { showLive } from './live-preview.ts';
import type { Refusal } from './use-camera.ts';

interface ProgressRingProps {
  readonly done: number;
  readonly total: number;
}

export function ProgressRing({ done, total }: ProgressRingProps): ReactNode {
  const circle = { cx: 50, cy: 50, r: 44, pathLength: total };
  return (
    <div
      className={styles.ring}
      role="progressbar"
      aria-label="Frames taken"
      aria-valuemin={0}
      aria-valuemax={total}
      aria-valuenow={done}
    >
      <svg viewBox="0 0 100 100" aria-hidden>
        <circle {...circle} />
        <circle {...circle} strokeDasharray={total} strokeDashoffset={total - done} />
      </svg>
      <strong>{done}</strong>
      <span>of {total}</span>
    </div>
  );
}

interface LiveProps {
  readonly video: HTMLVideoElement;
  readonly preset: TintypeDocument;
}

/** Covers the video, and is clear until its first frame comes. */
export function EditedView({ video, preset }: LiveProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const showing = new AbortController();
    const { signal } = showing;
    const report = (error: unknown): void => void (signal.aborted || showError(error));
    if (canvas.current) showLive(video, canvas.current, preset, signal).catch(report);
    return () => showing.abort();
  }, [video, preset]);
  return <canvas ref={canvas} role="img" aria-label="The camera with your edits" />;
}

interface PlainProps {
  readonly stream: MediaStream;
  /** Given the video once it has a frame to show. */
  readonly onReady: (video: HTMLVideoElement | undefined) => void;
}

export function PlainView({ stream, onReady }: PlainProps): ReactNode {
  const video = useRef<HTMLVideoElement>(null);
  useEffect(() => {
    if (video.current) video.current.srcObject = stream;
    return () => onReady(undefined);
  }, [stream, onReady]);
  return (
    <video
      ref={video}
      aria-label="The camera"
      autoPlay
      muted
      playsInline
      disablePictureInPicture
      onLoadedData={({ currentTarget }) => onReady(currentTarget)}
    />
  );
}

export function Refused(props: Refusal & { readonly onRetry: () => void }): ReactNode {
  return (
    <div className={styles.refusal} role="alert">
      <VideoOff />
      <h3>{props.title}</h3>
      <p>{props.advice}</p>
      <Button onClick={props.onRetry}>Try again</Button>
    </div>
  );
}
