import type { ReactNode } from 'react';
import { Dialog, ReplaceDialog } from '../../base/controls/dialog.tsx';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { BatchForm } from './batch-form.tsx';
import { closeBatchDialog, useBatch } from './batch-queue.ts';
import { ExportForm } from './export-form.tsx';
import { QueueList } from './queue-list.tsx';
import { closeExportDialogs, useExportDialogs } from './store.ts';

export function BatchDialog(): ReactNode {
  const { open, queue } = useBatch();
  if (!open) return null;
  return (
    <Dialog title="Export several photos" onClose={closeBatchDialog}>
      {queue ? <QueueList queue={queue} /> : <BatchForm />}
    </Dialog>
  );
}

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

export function BlockedExportDialog(): ReactNode {
  const job = useExportDialogs((dialogs) => dialogs.blocked);
  return (
    job && (
      <ReplaceDialog
        name={job.name}
        folder="export folder"
        onReplace={job.replace}
        onClose={closeExportDialogs}
      />
    )
  );
}
