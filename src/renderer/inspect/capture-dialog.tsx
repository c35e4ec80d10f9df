import { useState } from 'react';
import type { ReactNode, SyntheticEvent } from 'react';
import { create } from 'zustand';
import { MAX_CAPTURED_FRAMES } from '../../core/api/capture.ts';
import { Button } from '../controls/button.tsx';
import { Dialog, DialogActions } from '../controls/dialog.tsx';
import { Field } from '../controls/field.tsx';
import { NumberField } from '../controls/number-field.tsx';
import { SegmentedControl } from '../controls/segmented-control.tsx';
import { Switch } from '../controls/switch.tsx';
import { TextField } from '../controls/text-field.tsx';
import { useHostStatus } from '../shell/host-status.ts';
import { nextCaptureName, recordFrames, traceFrames } from './capturing.ts';
import styles from './inspect.module.css';

export const useCaptureDialog = create(() => ({ open: false }));

const close = (): void => useCaptureDialog.setState({ open: false });

const FORMATS = [
  { value: 'inspect', label: 'Inspect' },
  { value: 'xcode', label: 'Xcode trace' },
];

function CaptureForm(): ReactNode {
  const [name, setName] = useState(nextCaptureName);
  const [frames, setFrames] = useState(10);
  const [fromScratch, setFromScratch] = useState(false);
  const [format, setFormat] = useState('inspect');
  const onMetal = useHostStatus(({ status }) => status?.backend.name === 'metal');
  const refused = format === 'xcode' && !onMetal;

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    close();
    const request = { name: name.trim() || nextCaptureName(), frames, fromScratch };
    void (format === 'xcode' ? traceFrames(request) : recordFrames(request));
  }

  return (
    <form className={styles.form} onSubmit={submit}>
      <Field label="Name">
        <TextField label="Name" value={name} onChange={setName} />
      </Field>
      <Field label="Frames">
        <NumberField
          label="Frames"
          value={frames}
          range={[1, MAX_CAPTURED_FRAMES]}
          step={1}
          onCommit={(count) => setFrames(Math.round(count))}
        />
      </Field>
      <Field label="Ignore the cache">
        <Switch label="Ignore the cache" checked={fromScratch} onChange={setFromScratch} />
      </Field>
      <Field label="Format">
        <SegmentedControl label="Format" value={format} options={FORMATS} onChange={setFormat} />
      </Field>
      <p role="status" data-refused={refused}>
        {refused
          ? 'Only Metal can write an Xcode trace, and Tintype is rendering on the CPU.'
          : frames === 1
            ? 'Captures the canvas as it is now.'
            : 'Captures the next frames as you drag a slider, pan or zoom.'}
      </p>
      <DialogActions>
        <Button onClick={close}>Cancel</Button>
        <Button type="submit" variant="primary" disabled={refused}>
          Capture
        </Button>
      </DialogActions>
    </form>
  );
}

export function CaptureDialog(): ReactNode {
  if (!useCaptureDialog(({ open }) => open)) return null;
  return (
    <Dialog title="Capture frames" onClose={close}>
      <CaptureForm />
    </Dialog>
  );
}
