import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../base/controls/button.tsx';
import { Select } from '../../base/controls/select.tsx';
import { CommandButton } from '../../state/commands/command-button.tsx';
import { saveCurrentCapture } from './commands.ts';
import styles from './inspect.module.css';
import { formatRegion } from './quantities.ts';
import {
  closeCapture,
  compareWith,
  renameCapture,
  titleOf,
  useCaptures,
  type OpenCapture,
} from './store.ts';

function BaselineChoice({ open }: { readonly open: OpenCapture }): ReactNode {
  const { captures, baseline } = useCaptures();
  const rivals = captures.filter(
    ({ id, capture }) => id !== open.id || id === baseline?.id || capture.frames.length > 1,
  );
  if (rivals.length === 0) return null;
  const frames = captures.find(({ id }) => id === baseline?.id)?.capture.frames ?? [];

  function choose(id: string): void {
    const rival = rivals.find((each) => each.id === id);
    const frame =
      rival && rival !== open && open.frame < rival.capture.frames.length ? open.frame : 0;
    compareWith(rival && { id, frame });
  }

  return (
    <>
      <Select
        label="Compare with"
        value={baseline?.id ?? ''}
        options={[
          { value: '', label: baseline ? 'Stop comparing' : 'Compare with…' },
          ...rivals.map((rival) => ({ value: rival.id, label: titleOf(rival) })),
        ]}
        onChange={choose}
      />
      {baseline && frames.length > 1 && (
        <Select
          label="Frame to compare with"
          value={String(baseline.frame)}
          options={frames.map((_, index) => ({
            value: String(index),
            label: `Frame ${index + 1}`,
          }))}
          onChange={(frame) => compareWith({ ...baseline, frame: Number(frame) })}
        />
      )}
    </>
  );
}

export function factsOf({ capture: { backend, frames }, frame: index }: OpenCapture): string {
  const frame = frames[index];
  const where = `${backend.name === 'metal' ? 'Metal' : 'CPU'} on ${backend.device}`;
  return frame ? `${frame.label} · ${formatRegion(frame.region)} · ${where}` : where;
}

export function CaptureBar({ open }: { readonly open: OpenCapture }): ReactNode {
  const facts = factsOf(open);
  return (
    <div className={styles.captureBar}>
      <input
        aria-label="Capture name"
        value={open.capture.name}
        placeholder="Untitled"
        spellCheck={false}
        onChange={(event) => renameCapture(event.target.value)}
      />
      <p className={styles.note} title={facts}>
        {facts}
      </p>
      <BaselineChoice open={open} />
      <CommandButton command={saveCurrentCapture}>Save…</CommandButton>
      <IconButton icon={X} label="Close capture" onClick={closeCapture} />
    </div>
  );
}
