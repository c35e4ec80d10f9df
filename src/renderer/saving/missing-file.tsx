import { FileSearch } from 'lucide-react';
import type { ReactNode } from 'react';
import { photoPathOf } from '../../core/document/recipe.ts';
import { fileNameOf } from '../../core/file-names.ts';
import { Button } from '../controls/button.tsx';
import { showError } from '../controls/toast-store.ts';
import { useCurrentPhoto } from '../photos/store.ts';
import { locate } from './relinking.ts';
import styles from './saving.module.css';

export function MissingFile(): ReactNode {
  const photo = useCurrentPhoto((current) => (current.missing.length > 0 ? current : undefined));
  const [lost, ...others] = photo?.missing ?? [];
  if (!photo || !lost) return null;
  return (
    <div
      className={styles.missing}
      data-photo={lost === photoPathOf(photo.document)}
      role="group"
      aria-label="Missing file"
    >
      <FileSearch />
      <h2>“{fileNameOf(lost)}” cannot be found</h2>
      <p>Your edits are safe. Show Tintype where the file is now, and carry on.</p>
      {others.length > 0 && <p>Also missing: {others.map(fileNameOf).join(', ')}</p>}
      <Button variant="primary" onClick={() => locate(photo, lost).catch(showError)}>
        Locate…
      </Button>
    </div>
  );
}
