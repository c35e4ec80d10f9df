import type { ReactNode } from 'react';
import { Dialog } from '../../base/controls/dialog.tsx';
import { BatchForm } from './batch-form.tsx';
import { QueueList } from './queue-list.tsx';
import { closeBatchDialog, useBatch } from './batch-queue.ts';

export function BatchDialog(): ReactNode {
  const { open, queue } = useBatch();
  if (!open) return null;
  return (
    <Dialog title="Export several photos" onClose={closeBatchDialog}>
      {queue ? <QueueList queue={queue} /> : <BatchForm />}
    </Dialog>
  );
}
