import { useEffect, useState, type ReactNode, type SyntheticEvent } from 'react';
import { create } from 'zustand';
import { MAX_CAPTURED_FRAMES, type Tracing } from '../../../core/api/capture.ts';
import { Button } from '../../base/controls/button.tsx';
import { Dialog, DialogActions } from '../../base/controls/dialog.tsx';
import { Field } from '../../base/controls/field.tsx';
import { NumberField } from '../../base/controls/number-field.tsx';
import { SegmentedControl } from '../../base/controls/segmented-control.tsx';
import { Switch } from '../../base/controls/switch.tsx';
import { TextField } from '../../base/controls/text-field.tsx';
import { showError } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import type { Command } from '../../state/commands/command.ts';
import { hasPhoto } from '../../state/photos/store.ts';
import { nextCaptureName, recordFrames, traceFrames } from './capturing.ts';
import styles from './inspect.module.css';
import { useCaptures } from './store.ts';

const useCaptureDialog = create(() => ({ open: false }));

const close = (): void => useCaptureDialog.setState({ open: false });

function relaunch(): void {
  close();
  host.call('capture.relaunch').catch(showError);
}

const FORMATS = [
  { value: 'inspect', label: 'Inspect' },
  { value: 'xcode', label: 'Xcode trace' },
];

/** Asked afresh, since Metal can fail in the middle of a session. */
function useTracing(): Tracing | undefined {
  const [tracing, setTracing] = useState<Tracing>();
  useEffect(() => void host.call('capture.tracing').then(setTracing, showError), []);
  return tracing;
}

function obstacleOf(tracing: Tracing | undefined, hasUnsaved: boolean): string | undefined {
  if (tracing === 'needs-metal')
    return 'Only Metal can write an Xcode trace, and Tintype is rendering on the CPU.';
  if (tracing !== 'needs-relaunch') return undefined;
  const reason = 'Metal records a trace only if Tintype starts with GPU capture on.';
  if (host.name === 'web') return `${reason} Start it again with MTL_CAPTURE_ENABLED=1.`;
  const lost = hasUnsaved ? ', but not the captures that you have not saved' : '';
  return `${reason} Your photos and edits will come back${lost}.`;
}

function CaptureForm(): ReactNode {
  const [name, setName] = useState(nextCaptureName);
  const [frames, setFrames] = useState(10);
  const [fromScratch, setFromScratch] = useState(false);
  const [format, setFormat] = useState('inspect');
  const [apart, setApart] = useState(false);
  const tracing = useTracing();
  const hasUnsaved = useCaptures(({ captures }) => captures.some(({ saved }) => !saved));
  const isTrace = format === 'xcode';
  const obstacle = isTrace ? obstacleOf(tracing, hasUnsaved) : undefined;
  const relaunches = isTrace && tracing === 'needs-relaunch' && host.name === 'electron';
  const refused = obstacle !== undefined && !relaunches;

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    close();
    const request = { name: name.trim() || nextCaptureName(), frames, fromScratch, fusion: !apart };
    void (isTrace ? traceFrames(request) : recordFrames(request));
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
      <Field label="Nodes apart">
        <Switch label="Nodes apart" checked={apart} onChange={setApart} />
      </Field>
      <Field label="Format">
        <SegmentedControl label="Format" value={format} options={FORMATS} onChange={setFormat} />
      </Field>
      <p role="status" data-refused={refused}>
        {obstacle ??
          (frames === 1
            ? 'Captures the canvas as it is now.'
            : 'Captures the next frames as you drag a slider, pan or zoom.')}
      </p>
      <DialogActions>
        <Button onClick={close}>Cancel</Button>
        {relaunches && <Button onClick={relaunch}>Relaunch with GPU capture</Button>}
        <Button type="submit" variant="primary" disabled={obstacle !== undefined}>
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

export const captureFrames: Command = {
  id: 'capture-frames',
  title: 'Capture frames…',
  menu: 'View',
  shortcut: 'Alt+Shift+CmdOrCtrl+F',
  enabled: hasPhoto,
  run: () => useCaptureDialog.setState({ open: true }),
};
