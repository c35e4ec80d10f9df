import type { PropsWithChildren, ReactNode } from 'react';
import styles from './tools.module.css';
import shared from '../../../base/theme/shared.module.css';

/** A line at the foot of the canvas that says what the pointer does now, with any buttons for it. */
export function Hint({
  text,
  children,
}: PropsWithChildren<{ readonly text: ReactNode }>): ReactNode {
  return (
    <div className={styles.hint}>
      <span role="status" className={shared.truncated}>
        {text}
      </span>
      {children}
    </div>
  );
}
