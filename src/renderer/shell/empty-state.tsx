import { ImagePlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandButton } from '../commands/command-button.tsx';
import { open } from '../photos/commands.ts';
import styles from './empty-state.module.css';

export function EmptyState(): ReactNode {
  return (
    <div className={styles.empty}>
      <ImagePlus />
      <h2>Drop a photo here</h2>
      <p>Edit as freely as you like. Your original is never changed.</p>
      <CommandButton command={open} variant="primary" />
    </div>
  );
}
