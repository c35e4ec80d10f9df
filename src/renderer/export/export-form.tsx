import { useState } from 'react';
import type { ReactNode, SyntheticEvent } from 'react';
import { OUTPUT_FORMATS } from '../../core/export-options.ts';
import { Button } from '../controls/button.tsx';
import { DialogActions } from '../controls/dialog.tsx';
import { Field } from '../controls/field.tsx';
import { TextField } from '../controls/text-field.tsx';
import type { Photo } from '../photos/store.ts';
import styles from './export.module.css';
import { FormatFields } from './format-fields.tsx';
import { runExport } from './run-export.ts';
import { fileNameFor, optionsFor, suggestedStem } from './settings.ts';
import { closeExportDialogs, useExportSettings } from './store.ts';

export function ExportForm({ photo }: { readonly photo: Photo }): ReactNode {
  const settings = useExportSettings();
  const [stem, setStem] = useState(suggestedStem(photo.name));
  const { extensions } = OUTPUT_FORMATS[settings.format];
  const options = optionsFor(settings, photo.info);
  const name = fileNameFor(stem, settings.format);

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    if (name) void runExport({ document: photo.document, name, options });
  }

  return (
    <form className={styles.form} onSubmit={submit}>
      <Field label="Name">
        <div className={styles.inline}>
          <TextField label="Name" value={stem} onChange={setStem} />
          {name !== stem.trim() && <span className={styles.note}>{extensions[0]}</span>}
        </div>
      </Field>
      {!name && (
        <p className={styles.fault} role="alert">
          Give the file a short name with no “/” in it.
        </p>
      )}
      <FormatFields photo={photo} />
      <DialogActions>
        <Button onClick={closeExportDialogs}>Cancel</Button>
        <Button type="submit" variant="primary" disabled={!name}>
          Export
        </Button>
      </DialogActions>
    </form>
  );
}
