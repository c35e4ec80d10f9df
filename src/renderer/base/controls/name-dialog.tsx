import { useState, type FormEvent, type ReactNode } from 'react';
import { Button } from './button.tsx';
import { Dialog, DialogActions } from './dialog.tsx';
import { Field } from './field.tsx';
import { TextField } from './text-field.tsx';
import styles from './dialog.module.css';

interface NameDialogProps {
  readonly title: string;
  readonly note?: string;
  readonly initial: string;
  /** The main button's label. */
  readonly action: string;
  readonly onName: (name: string) => void;
  readonly onClose: () => void;
}

export function NameDialog(props: NameDialogProps): ReactNode {
  const { title, note, initial, action, onName, onClose } = props;
  const [text, setText] = useState(initial);
  const name = text.trim();

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (name) onName(name);
  }

  return (
    <Dialog title={title} onClose={onClose}>
      <form className={styles.form} onSubmit={submit}>
        {note && <p>{note}</p>}
        <Field label="Name">
          <TextField label="Name" value={text} onChange={setText} />
        </Field>
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={!name}>
            {action}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
