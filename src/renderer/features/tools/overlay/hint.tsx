import type { ReactNode } from 'react';
import styles from './tools.module.css';

/** A line at the foot of the canvas that says what the pointer does now, with any buttons for it. */
export function Hint({ children }: { readonly children: ReactNode }): ReactNode {
  return <div className={styles.hint}>{children}</div>;
}
