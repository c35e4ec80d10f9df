import type { ReactNode } from 'react';
import styles from './field.module.css';

interface FieldProps {
  readonly label: string;
  readonly children: ReactNode;
}

/** A caption beside controls, which carry their own accessible names. */
export function Field({ label, children }: FieldProps): ReactNode {
  return (
    <div className={styles.row}>
      <span className={styles.label}>{label}</span>
      {children}
    </div>
  );
}
