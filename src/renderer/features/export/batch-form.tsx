import { useState, type ReactNode, type SyntheticEvent } from 'react';
import { z } from 'zod';
import { presetOf } from '../../../core/editing/preset.ts';
import type { ExportOptions } from '../../../core/export-options.ts';
import { followsTime } from '../../../core/graph/clock.ts';
import { LOOKS } from '../../../core/looks/index.ts';
import {
  outputNameOf,
  patternFault,
  patternSchema,
  type Named,
  type Naming,
} from '../../../core/name-pattern.ts';
import { Button } from '../../base/controls/button.tsx';
import { DialogActions } from '../../base/controls/dialog.tsx';
import { Field } from '../../base/controls/field.tsx';
import { Select } from '../../base/controls/select.tsx';
import { TextField } from '../../base/controls/text-field.tsx';
import { showError } from '../../base/controls/toast-store.ts';
import { remembered } from '../../base/storage/remembered.ts';
import type { ListedFile } from '../../state/photos/photo.ts';
import { currentPhoto, listedFiles, selectedFiles, usePhotos } from '../../state/photos/store.ts';
import { offerLook, offerPreset, type Offer } from '../../state/presets/applying.ts';
import { usePresets } from '../../state/presets/store.ts';
import { closeBatchDialog, runBatch } from './batch-queue.ts';
import styles from './export.module.css';
import { FormatFields, MetadataField } from './format-fields.tsx';
import { optionsFor } from './settings.ts';
import { SizeFields } from './size-fields.tsx';
import { useExportSettings } from './store.ts';

/** That of the last batch that was started. */
const usePattern = remembered('batch', z.object({ pattern: patternSchema }), {
  pattern: '{name}-edited',
});

interface Treatment {
  readonly value: string;
  readonly label: string;
  readonly apply: Offer['apply'];
}

/** What can be done to the copies that are exported. The photos' own edits never change. */
function treatments(): Treatment[] {
  const shown = currentPhoto();
  const offers = [...usePresets.getState().presets.map(offerPreset), ...LOOKS.map(offerLook)];
  const like: Offer['apply'] = (...args) =>
    shown
      ? offerPreset({
          id: '',
          name: shown.name,
          document: presetOf(shown.document, shown.info),
        }).apply(...args)
      : args[0];
  return [
    { value: 'own', label: 'Each photo’s own', apply: (document) => document },
    { value: 'shown', label: `Those of “${shown?.name}”`, apply: like },
    ...offers.map(({ kind, id, name, apply }) => ({
      value: `${kind} ${id}`,
      label: `${kind}: ${name}`,
      apply,
    })),
  ];
}

function namedOf({ name, info, document }: ListedFile): Named {
  return { name, isClip: info.format === 'clip' && followsTime(document) };
}

interface ExamplesProps {
  readonly photos: readonly Named[];
  readonly naming: Naming;
}

/** The names that the first picture and the first clip will get. */
function Examples({ photos, naming }: ExamplesProps): ReactNode {
  const [picture, clip] = [false, true].map((wanted) => {
    const index = photos.findIndex(({ isClip }) => isClip === wanted);
    const photo = photos[index];
    return photo && outputNameOf(photo, index, photos.length, naming);
  });
  return (
    <p className={styles.hint}>
      {picture && <span>{picture}</span>}
      {clip && <span>{clip}, since a clip stays a clip</span>}
      <span>{'A name can use {name} and {number}.'}</span>
    </p>
  );
}

export function BatchForm(): ReactNode {
  const state = usePhotos();
  const settings = useExportSettings();
  const [pattern, setPattern] = useState(usePattern.getState().pattern);
  const groups = { selected: selectedFiles(state), all: listedFiles(state) };
  const [group, setGroup] = useState<keyof typeof groups>(
    groups.selected.length > 1 ? 'selected' : 'all',
  );
  const [choices] = useState(treatments);
  const [chosen, choose] = useState('own');
  const [hdr, setHdr] = useState<boolean>();
  const photos = groups[group];
  const named = photos.map(namedOf);
  const hasPictures = named.some(({ isClip }) => !isClip);
  const { longEdge, metadata } = settings;
  const options: ExportOptions = hasPictures
    ? optionsFor(settings, undefined, hdr)
    : { longEdge, metadata };
  const fault = patternFault(pattern, options.format);

  async function submit(event: SyntheticEvent): Promise<void> {
    event.preventDefault();
    const treatment = choices.find(({ value }) => value === chosen);
    if (fault || !treatment) return;
    const treated = photos.map(({ name, document, info }) => ({
      name,
      document: treatment.apply(document, info, 1),
    }));
    usePattern.setState({ pattern });
    await runBatch(treated, { pattern, options });
  }

  return (
    <form className={styles.form} onSubmit={(event) => void submit(event).catch(showError)}>
      <Field label="Photos">
        <Select
          label="Photos"
          value={group}
          options={[
            { value: 'all', label: `All that are open (${groups.all.length})` },
            { value: 'selected', label: `Selected (${groups.selected.length})` },
          ]}
          onChange={setGroup}
        />
      </Field>
      <Field label="Edits">
        <Select label="Edits" value={chosen} options={choices} onChange={choose} />
      </Field>
      <Field label="Names">
        <div className={styles.inline}>
          <TextField label="Names" value={pattern} onChange={setPattern} />
        </div>
      </Field>
      {fault ? (
        <p className={styles.fault} role="alert">
          {fault}
        </p>
      ) : (
        <Examples photos={named} naming={{ ...options, pattern }} />
      )}
      {hasPictures ? (
        <FormatFields hdr={hdr} onHdrChange={setHdr} />
      ) : (
        <>
          <SizeFields />
          <MetadataField />
        </>
      )}
      <DialogActions>
        <Button onClick={closeBatchDialog}>Cancel</Button>
        <Button type="submit" variant="primary" disabled={Boolean(fault)}>
          Export {photos.length}
        </Button>
      </DialogActions>
    </form>
  );
}
