import type { ReactNode } from 'react';
import { documentNameFor } from '../../core/file-names.ts';
import { Button } from '../controls/button.tsx';
import { Dialog, DialogActions } from '../controls/dialog.tsx';
import { NameDialog } from './name-dialog.tsx';
import { dropSaveQuestion, useSaveQuestion, writeNewDocument } from './saving.ts';

export function SaveDialog(): ReactNode {
  const { request, asking } = useSaveQuestion();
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
    <Dialog title={`Replace “${documentNameFor(request.stem)}”?`} onClose={dropSaveQuestion}>
      <p>The folder already has a file with that name. Replacing it cannot be undone.</p>
      <DialogActions>
        <Button onClick={dropSaveQuestion}>Cancel</Button>
        <Button variant="primary" onClick={() => writeNewDocument(request, true)}>
          Replace
        </Button>
      </DialogActions>
    </Dialog>
  );
}
