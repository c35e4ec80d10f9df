import { Image, Workflow } from 'lucide-react';
import type { ReactNode } from 'react';
import { fileNameOf, isDocumentName } from '../../core/file-names.ts';
import { openRecent, useRecentFiles } from '../photos/recent-files.ts';
import styles from './empty-state.module.css';

/** As many as stand beside the sample. The File menu has the rest. */
const SHOWN = 6;

export function RecentList(): ReactNode {
  const files = useRecentFiles().slice(0, SHOWN);
  if (files.length === 0) return null;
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
      </ul>
    </section>
  );
}
