import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './adjustments.module.css';

export function Problems({ messages }: { readonly messages: readonly string[] }): ReactNode {
  return [...new Set(messages)].map((message) => (
    <p key={message} className={styles.problem}>
      <TriangleAlert />
      {message}
    </p>
  ));
}
