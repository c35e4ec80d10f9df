import { useEffect, useState, type ReactNode, type SyntheticEvent } from 'react';
import { formatTime } from '../../../core/clip.ts';
import { Button } from '../../base/controls/button.tsx';
import { DialogActions } from '../../base/controls/dialog.tsx';
import { Field } from '../../base/controls/field.tsx';
import { SegmentedControl } from '../../base/controls/segmented-control.tsx';
import { TextField } from '../../base/controls/text-field.tsx';
import { runCommand } from '../../state/commands/command.ts';
import type { Photo } from '../../state/photos/photo.ts';
import { clipOf, pause } from '../../state/photos/playhead.ts';
import { usePhotos } from '../../state/photos/store.ts';
import { exportSeveral } from './batch-queue.ts';
import styles from './export.module.css';
import { ClipFields, FormatFields } from './format-fields.tsx';
import { runClipExport, runExport } from './run-export.ts';
import {
  extensionsOf,
  fileNameFor,
  optionsFor,
  sourceOf,
  suggestedStem,
  typedNameFault,
} from './settings.ts';
import { closeExportDialogs, useClipSettings, useExportSettings } from './store.ts';

function switchToSeveral(): void {
  closeExportDialogs();
  void runCommand(exportSeveral);
}

export function ExportForm({ photo }: { readonly photo: Photo }): ReactNode {
  const settings = useExportSettings();
  const [stem, setStem] = useState(suggestedStem(photo.name));
  const clipSettings = useClipSettings();
  const isClip = clipOf(photo) !== undefined;
  const [part, setPart] = useState(isClip ? 'clip' : 'frame');
  const [hdr, setHdr] = useState(photo.document.hdr);
  const { format } = part === 'clip' ? clipSettings : settings;
  const name = fileNameFor(stem, format);
  const hasSeveral = usePhotos(({ ids }) => ids.length > 1);
  useEffect(pause, []);

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    if (!name) return;
    const job = { document: photo.document, name };
    const { longEdge, metadata } = settings;
    if (part === 'clip')
      void runClipExport({ ...job, options: { ...clipSettings, longEdge, metadata } });
    else void runExport({ ...job, options: optionsFor(settings, sourceOf(photo), hdr) });
  }

  return (
    <form className={styles.form} onSubmit={submit}>
      {isClip && (
        <Field label="Save">
          <SegmentedControl
            label="Save"
            value={part}
            options={[
              { value: 'clip', label: 'Whole clip' },
              { value: 'frame', label: `Frame at ${formatTime(photo.document.time ?? 0)}` },
            ]}
            onChange={setPart}
          />
        </Field>
      )}
      <Field label="Name">
        <div className={styles.inline}>
          <TextField label="Name" value={stem} onChange={setStem} />
          {name && name !== stem.trim() && (
            <span className={styles.note}>{extensionsOf(format)[0]}</span>
          )}
        </div>
      </Field>
      {!name && (
        <p className={styles.fault} role="alert">
          {typedNameFault(stem, format)}
        </p>
      )}
      {part === 'clip' ? (
        <ClipFields photo={photo} />
      ) : (
        <FormatFields photo={photo} hdr={hdr} onHdrChange={setHdr} />
      )}
      <DialogActions>
        {hasSeveral && (
          <span className={styles.aside}>
            <Button onClick={switchToSeveral}>Several photos…</Button>
          </span>
        )}
        <Button onClick={closeExportDialogs}>Cancel</Button>
        <Button type="submit" variant="primary" disabled={!name}>
          Export
        </Button>
      </DialogActions>
    </form>
  );
}
