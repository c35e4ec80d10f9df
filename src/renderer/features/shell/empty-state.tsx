import { Image, ImagePlus, Layers, Workflow } from 'lucide-react';
import type { ReactNode } from 'react';
import { fileNameOf, isDocumentName } from '../../../core/file-names.ts';
import surfaces from '../../base/controls/surfaces.module.css';
import { CommandButton } from '../../state/commands/command-button.tsx';
import { runCommand } from '../../state/commands/command.ts';
import { openRecent, useRecentFiles } from '../../state/opening/recent-files.ts';
import { open } from '../photos/index.tsx';
import { openUnsavedStack, useUnsavedStacks } from '../saving/index.ts';
import styles from './empty-state.module.css';
import { SampleCard } from './sample.tsx';
import shared from '../../base/theme/shared.module.css';

/** As many as stand beside the sample. The File menu has the rest. */
const SHOWN = 6;

function RecentList(): ReactNode {
  const stacks = useUnsavedStacks().length;
  const files = useRecentFiles().slice(0, stacks > 0 ? SHOWN - 1 : SHOWN);
  if (files.length === 0 && stacks === 0) return null;
  return (
    <section className={styles.recent} aria-label="Recent files">
      <h3>Recent</h3>
      <ul>
        {files.map(({ name, path, folder }) => (
          <li key={path}>
            <button type="button" title={folder && path} onClick={() => openRecent(path)}>
              {isDocumentName(name) ? <Workflow /> : <Image />}
              <span className={shared.truncated}>{name}</span>
              <small className={shared.truncated}>{folder && fileNameOf(folder)}</small>
            </button>
          </li>
        ))}
        {stacks > 0 && (
          <li>
            <button type="button" onClick={() => runCommand(openUnsavedStack)}>
              <Layers />
              <span>Unsaved stacks…</span>
              <small>{stacks}</small>
            </button>
          </li>
        )}
      </ul>
    </section>
  );
}

export function EmptyState(): ReactNode {
  return (
    <div className={shared.welcome}>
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
