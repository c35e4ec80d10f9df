import type { ReactNode } from 'react';
import styles from './progress.module.css';

interface ProgressProps {
  readonly label: string;
  readonly fraction: number;
}

export function Progress({ label, fraction }: ProgressProps): ReactNode {
  return <progress className={styles.progress} aria-label={label} value={fraction} />;
}
