import { Image, Layers, Workflow } from 'lucide-react';
import type { ReactNode } from 'react';
import { fileNameOf, isDocumentName } from '../../../core/file-names.ts';
import { runCommand } from '../../state/commands/command.ts';
import { openRecent, useRecentFiles } from '../../state/opening/recent-files.ts';
import { openUnsavedStack, useUnsavedStacks } from '../saving/index.ts';
import styles from './empty-state.module.css';

/** As many as stand beside the sample. The File menu has the rest. */
const SHOWN = 6;

export function RecentList(): ReactNode {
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
              <span>{name}</span>
              <small>{folder && fileNameOf(folder)}</small>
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
