import { FileSearch } from 'lucide-react';
import type { ReactNode } from 'react';
import { fileNameOf } from '../../../core/file-names.ts';
import { filePathsOf } from '../../../core/graph/paths.ts';
import { photoPathOf } from '../../../core/graph/recipe.ts';
import { Button } from '../../base/controls/button.tsx';
import { showError } from '../../base/controls/toast-store.ts';
import { whyMissing } from '../../state/opening/opening.ts';
import type { Photo } from '../../state/photos/photo.ts';
import { currentFrames, removeFrame } from '../../state/photos/stack-frames.ts';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { locate } from './relinking.ts';
import styles from './saving.module.css';

/** The other way out when a file cannot be found, if it is a frame of the photo's stack. */
function RemoveLostFrame({ path }: { readonly path: string }): ReactNode {
  const [frame, another] = currentFrames().filter((each) => each.path === path);
  // The frames of a clip all go missing together.
  if (!frame || another) return null;
  return <Button onClick={() => removeFrame(frame)}>Remove from the stack</Button>;
}

const MOVED = 'Your edits are safe. Show Tintype where the file is now, and carry on.';
const ADRIFT =
  'A browser does not tell Tintype where a document lies, so the files that it names are out of reach. Choose them all at once, or name the document when you start Tintype.';

/** An excluded frame is not missed: its row in the stack says that it has gone. */
function missedFilesOf({ document, missing }: Photo): string[] {
  const nodes = document.nodes.filter(({ type, bypass }) => !(type === 'source' && bypass));
  const used = filePathsOf({ ...document, nodes });
  return missing.filter((path) => used.includes(path));
}

export function MissingFile(): ReactNode {
  const photo = useCurrentPhoto((current) => (current.missing.length > 0 ? current : undefined));
  const [lost, ...others] = photo ? missedFilesOf(photo) : [];
  if (!photo || !lost) return null;
  return (
    <div
      className={styles.missing}
      data-photo={lost === photoPathOf(photo.document)}
      role="group"
      aria-label="Missing file"
    >
      <FileSearch />
      <h2>
        “{fileNameOf(lost)}” {whyMissing(photo)}
      </h2>
      <p>{photo.isAdrift ? ADRIFT : MOVED}</p>
      {others.length > 0 && <p>Also missing: {others.map(fileNameOf).join(', ')}</p>}
      <Button variant="primary" onClick={() => locate(photo, lost).catch(showError)}>
        Locate…
      </Button>
      <RemoveLostFrame path={lost} />
    </div>
  );
}
