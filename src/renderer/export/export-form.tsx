import { useState } from 'react';
import type { ReactNode, SyntheticEvent } from 'react';
import { COLOR_SPACES, PROFILE_NAMES } from '../../core/color/spaces.ts';
import { DEFAULT_QUALITY, FORMAT_NAMES, OUTPUT_FORMATS } from '../../core/export-options.ts';
import type { Depth } from '../../core/pixels.ts';
import { Button } from '../controls/button.tsx';
import { DialogActions } from '../controls/dialog.tsx';
import { Field } from '../controls/field.tsx';
import { SegmentedControl } from '../controls/segmented-control.tsx';
import { Select } from '../controls/select.tsx';
import { Slider } from '../controls/slider.tsx';
import { TextField } from '../controls/text-field.tsx';
import type { Photo } from '../photos/store.ts';
import styles from './export.module.css';
import { runExport } from './run-export.ts';
import { fileNameFor, optionsFor, suggestedStem } from './settings.ts';
import { SizeFields } from './size-fields.tsx';
import { closeExportDialogs, useExportSettings } from './store.ts';

const FORMATS = FORMAT_NAMES.map((value) => ({ value, label: OUTPUT_FORMATS[value].title }));
const PROFILES = PROFILE_NAMES.map((value) => ({ value, label: COLOR_SPACES[value].title }));
const METADATA = [
  { value: 'all', label: 'Keep all' },
  { value: 'no-location', label: 'Keep all but the location' },
  { value: 'none', label: 'Remove all' },
] as const;

const change = useExportSettings.setState;
const setQuality = (quality: number): void => void change({ quality: Math.round(quality) });

export function ExportForm({ photo }: { readonly photo: Photo }): ReactNode {
  const settings = useExportSettings();
  const [stem, setStem] = useState(suggestedStem(photo.name));
  const { extensions, depths, lossy } = OUTPUT_FORMATS[settings.format];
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
      <Field label="Format">
        <SegmentedControl
          label="Format"
          value={settings.format}
          options={FORMATS}
          onChange={(format) => change({ format })}
        />
      </Field>
      {lossy && (
        <Slider
          label="Quality"
          value={settings.quality}
          travel={{ range: [1, 100], exponent: 1 }}
          step={1}
          resetTo={DEFAULT_QUALITY}
          onPreview={setQuality}
          onCommit={setQuality}
        />
      )}
      {depths.length > 1 && (
        <Field label="Depth">
          <SegmentedControl
            label="Depth"
            value={String(options.depth)}
            options={depths.map((depth) => ({ value: String(depth), label: `${depth}-bit` }))}
            onChange={(depth) => change({ depth: Number(depth) as Depth })}
          />
        </Field>
      )}
      <Field label="Profile">
        <Select
          label="Profile"
          value={settings.profile ?? 'photo'}
          options={[
            {
              value: 'photo',
              label: `Same as the photo (${COLOR_SPACES[photo.info.profile].title})`,
            },
            ...PROFILES,
          ]}
          onChange={(profile) => change({ profile: profile === 'photo' ? undefined : profile })}
        />
      </Field>
      <SizeFields size={photo.size} />
      <Field label="Metadata">
        <Select
          label="Metadata"
          value={settings.metadata}
          options={METADATA}
          onChange={(metadata) => change({ metadata })}
        />
      </Field>
      <DialogActions>
        <Button onClick={closeExportDialogs}>Cancel</Button>
        <Button type="submit" variant="primary" disabled={!name}>
          Export
        </Button>
      </DialogActions>
    </form>
  );
}
