import { Dialog as Radix } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { Button } from './button.tsx';
import styles from './dialog.module.css';
import { isOnToast } from './toasts.tsx';

interface DialogProps {
  readonly title: string;
  /** Leaves out the padding and the visible title, for content that fills the dialog. */
  readonly bare?: boolean;
  /** As wide as a picture needs, and as the window allows. */
  readonly wide?: boolean;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** A modal dialog, open for as long as it is mounted. */
export function Dialog({ title, bare, wide, onClose, children }: DialogProps): ReactNode {
  const [opener] = useState(document.activeElement);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <div className={styles.scrim} />
        <Radix.Content
          className={styles.dialog}
          data-size={wide ? 'wide' : bare ? 'bare' : 'usual'}
          onInteractOutside={(event) => isOnToast(event.target) && event.preventDefault()}
          aria-describedby={undefined}
          onCloseAutoFocus={() => {
            const unclaimed = document.activeElement === document.body;
            if (unclaimed && opener instanceof HTMLElement) opener.focus();
          }}
        >
          <Radix.Title className={styles.title} hidden={bare}>
            {title}
          </Radix.Title>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

export function DialogActions({ children }: { readonly children: ReactNode }): ReactNode {
  return <div className={styles.actions}>{children}</div>;
}

interface ReplaceDialogProps {
  readonly name: string;
  /** What to call the place that holds the file. */
  readonly folder: string;
  readonly onReplace: () => void;
  readonly onClose: () => void;
}

export function ReplaceDialog({ name, folder, onReplace, onClose }: ReplaceDialogProps): ReactNode {
  return (
    <Dialog title={`Replace “${name}”?`} onClose={onClose}>
      <p>The {folder} already has a file with that name. Replacing it cannot be undone.</p>
      <DialogActions>
        <Button onClick={onClose}>Cancel</Button>
        <Button variant="primary" onClick={onReplace}>
          Replace
        </Button>
      </DialogActions>
    </Dialog>
  );
}
