import type { ReactNode } from 'react';
import styles from './camera.module.css';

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
