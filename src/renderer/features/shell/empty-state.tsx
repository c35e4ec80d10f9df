import { ImagePlus } from 'lucide-react';
import type { ReactNode } from 'react';
import surfaces from '../../base/controls/surfaces.module.css';
import { CommandButton } from '../../state/commands/command-button.tsx';
import { open } from '../photos/index.tsx';
import styles from './empty-state.module.css';
import { RecentList } from './recent-list.tsx';
import { SampleCard } from './sample.tsx';

export function EmptyState(): ReactNode {
  return (
    <div className={styles.empty}>
      <div className={surfaces.target}>
        <ImagePlus />
        <h2>Drop a photo here</h2>
        <p>Or a whole folder, or paste a picture. Your originals are never changed.</p>
        <CommandButton command={open} variant="primary" />
      </div>
      <div className={styles.shelf}>
        <section aria-label="Sample picture">
          <h3>Try a sample</h3>
          <SampleCard />
        </section>
        <RecentList />
      </div>
    </div>
  );
}
