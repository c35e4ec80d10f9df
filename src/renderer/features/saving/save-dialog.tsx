import type { ReactNode } from 'react';
import { documentNameFor } from '../../../core/file-names.ts';
import { Button } from '../../base/controls/button.tsx';
import { Dialog, DialogActions, ReplaceDialog } from '../../base/controls/dialog.tsx';
import { NameDialog } from '../../base/controls/name-dialog.tsx';
import { showError } from '../../base/controls/toast-store.ts';
import type { Photo } from '../../state/photos/photo.ts';
import { dropSaveQuestion, save, saveAs, useSaveQuestion, writeNewDocument } from './saving.ts';

function ChangedDialog({ photo }: { readonly photo: Photo }): ReactNode {
  function answer(act: () => Promise<void>): void {
    dropSaveQuestion();
    act().catch(showError);
  }

  return (
    <Dialog title={`“${photo.name}” has changed on disk`} onClose={dropSaveQuestion}>
      <p>
        Something else has written to it since your edits began. Replacing it loses those changes.
        Saving under another name keeps both.
      </p>
      <DialogActions>
        <Button onClick={dropSaveQuestion}>Cancel</Button>
        <Button onClick={() => answer(() => save(photo, true))}>Replace</Button>
        <Button variant="primary" onClick={() => answer(() => saveAs(photo))}>
          Save as…
        </Button>
      </DialogActions>
    </Dialog>
  );
}

export function SaveDialog(): ReactNode {
  const { request, asking, changed } = useSaveQuestion();
  if (changed) return <ChangedDialog photo={changed} />;
  if (!request) return null;
  if (asking === 'name') {
    return (
      <NameDialog
        title="Save as"
        note="Your edits go to the export folder as a Tintype document. The photo itself is not changed."
        initial={request.stem}
        action="Save"
        onName={(stem) => writeNewDocument({ ...request, stem })}
        onClose={dropSaveQuestion}
      />
    );
  }
  return (
    <ReplaceDialog
      name={documentNameFor(request.stem)}
      folder="folder"
      onReplace={() => writeNewDocument(request, true)}
      onClose={dropSaveQuestion}
    />
  );
}
