import { Layers, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { UnsavedStack } from '../../../core/api/session.ts';
import { stemOf } from '../../../core/file-names.ts';
import { Button, IconButton } from '../../base/controls/button.tsx';
import { Dialog, DialogActions } from '../../base/controls/dialog.tsx';
import { showError } from '../../base/controls/toast-store.ts';
import { openRecent } from '../../state/opening/recent-files.ts';
import styles from './saving.module.css';
import { discardStack, useStackList } from './unsaved-stacks.ts';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

function close(): void {
  useStackList.setState({ isChoosing: false });
}

function Row({ stack }: { readonly stack: UnsavedStack }): ReactNode {
  const { name, path, frames, time } = stack;

  function open(): void {
    close();
    void openRecent(path);
  }

  return (
    <li>
      <button type="button" className={styles.stack} onClick={open}>
        <Layers />
        <span>{stemOf(name)}</span>
        <small>
          {frames} frames · {WHEN.format(time)}
        </small>
      </button>
      <IconButton
        icon={Trash2}
        label={`Discard “${stemOf(name)}”`}
        onClick={() => discardStack(stack).catch(showError)}
      />
    </li>
  );
}

export function UnsavedStacksDialog(): ReactNode {
  const { stacks, isChoosing } = useStackList();
  if (!isChoosing) return null;
  return (
    <Dialog title="Unsaved stacks" onClose={close}>
      <p>A stack stays here, with its edits, until you save it as a document or discard it.</p>
      {stacks.length === 0 ? (
        <p>There are none now.</p>
      ) : (
        <ul className={styles.stacks}>
          {stacks.map((stack) => (
            <Row key={stack.path} stack={stack} />
          ))}
        </ul>
      )}
      <DialogActions>
        <Button onClick={close}>Close</Button>
      </DialogActions>
    </Dialog>
  );
}
