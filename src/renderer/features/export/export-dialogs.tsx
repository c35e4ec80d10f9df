import type { ReactNode } from 'react';
import { Button } from '../../base/controls/button.tsx';
import { Dialog, DialogActions } from '../../base/controls/dialog.tsx';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { ExportForm } from './export-form.tsx';
import { closeExportDialogs, useExportDialogs } from './store.ts';

export function ExportDialog(): ReactNode {
  const open = useExportDialogs((dialogs) => dialogs.open);
  const photo = useCurrentPhoto((current) => (open ? current : undefined));
  if (!photo) return null;
  return (
    <Dialog title="Export" onClose={closeExportDialogs}>
      <ExportForm key={photo.id} photo={photo} />
    </Dialog>
  );
}

export function ReplaceDialog(): ReactNode {
  const job = useExportDialogs((dialogs) => dialogs.blocked);
  if (!job) return null;
  return (
    <Dialog title={`Replace “${job.name}”?`} onClose={closeExportDialogs}>
      <p>The export folder already has a file with that name. Replacing it cannot be undone.</p>
      <DialogActions>
        <Button onClick={closeExportDialogs}>Cancel</Button>
        <Button variant="primary" onClick={job.replace}>
          Replace
        </Button>
      </DialogActions>
    </Dialog>
  );
}
