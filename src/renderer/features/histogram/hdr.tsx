import type { ReactNode } from 'react';
import { STOP_TINTS } from '../../../core/color/hdr.ts';
import { photoOf } from '../../../core/graph/photo.ts';
import { Switch } from '../../base/controls/switch.tsx';
import { toggleHdrMarks, useCanvas } from '../../state/canvas/store.ts';
import { CommandButton } from '../../state/commands/command-button.tsx';
import { actingOn, runCommand, type Command } from '../../state/commands/command.ts';
import { commitEdit } from '../../state/photos/editing.ts';
import type { Photo } from '../../state/photos/photo.ts';
import { currentPhoto, useCurrentPhoto } from '../../state/photos/store.ts';
import { NodeNotices } from '../resources/index.ts';
import styles from './histogram.module.css';

function isInHdr(photo: Photo | undefined): boolean {
  return photo?.document.hdr === true;
}

function toggleHdr(photo: Photo): void {
  if (isInHdr(photo)) commitEdit('Turn HDR off', ({ hdr: _hdr, ...document }) => document);
  else commitEdit('Turn HDR on', (document) => ({ ...document, hdr: true }));
}

export const editInHdr: Command = {
  id: 'edit-in-hdr',
  title: 'Edit in HDR',
  menu: 'Adjust',
  checked: () => isInHdr(currentPhoto()),
  ...actingOn(currentPhoto, toggleHdr),
};

export const markHdr: Command = {
  id: 'mark-hdr',
  title: 'Mark what is above white',
  menu: 'View',
  shortcut: 'Shift+J',
  checked: () => useCanvas.getState().marksHdr === true,
  ...actingOn(currentPhoto, toggleHdrMarks, isInHdr),
};

/** Lies over the right half of the histogram. Its colours are those of the canvas's marks. */
export function StopScale(): ReactNode {
  return (
    <div className={styles.stops} role="img" aria-label="Stops above white">
      {STOP_TINTS.map((tint, stop) => (
        <span key={tint} style={{ borderBottomColor: tint }}>
          +{stop + 1}
        </span>
      ))}
    </div>
  );
}

export function HdrControls(): ReactNode {
  const isOn = useCurrentPhoto(isInHdr) ?? false;
  const source = useCurrentPhoto(({ document }) => photoOf(document));
  const marks = useCanvas(({ marksHdr = false }) => marksHdr);
  return (
    <>
      <div className={styles.controls}>
        <label>
          <Switch label="HDR" checked={isOn} onChange={() => void runCommand(editInHdr)} />
          HDR
        </label>
        {isOn && (
          <CommandButton command={markHdr} variant="quiet" pressed={marks}>
            Mark above white
          </CommandButton>
        )}
      </div>
      {isOn && source && <NodeNotices node={source} />}
    </>
  );
}
