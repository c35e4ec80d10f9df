import type { ReactNode } from 'react';
import { CLIP_FORMAT_NAMES, CLIP_FORMAT_TITLES } from '../../../core/clip.ts';
import { COLOR_SPACES, PROFILE_NAMES } from '../../../core/color/spaces.ts';
import { DEFAULT_QUALITY, FORMAT_NAMES, OUTPUT_FORMATS } from '../../../core/export-options.ts';
import type { Depth } from '../../../core/pixels.ts';
import { Field } from '../../base/controls/field.tsx';
import { SegmentedControl } from '../../base/controls/segmented-control.tsx';
import { Select } from '../../base/controls/select.tsx';
import { Slider } from '../../base/controls/slider.tsx';
import { Switch } from '../../base/controls/switch.tsx';
import type { Photo } from '../../state/photos/photo.ts';
import styles from './export.module.css';
import { holdsHdr, optionsFor } from './settings.ts';
import { SizeFields } from './size-fields.tsx';
import { changeClipSettings, changeSettings, useClipSettings, useExportSettings } from './store.ts';

const CLIP_FORMATS = CLIP_FORMAT_NAMES.map((value) => ({
  value,
  label: CLIP_FORMAT_TITLES[value],
}));

const FORMATS = FORMAT_NAMES.map((value) => ({ value, label: OUTPUT_FORMATS[value].title }));
const PROFILES = PROFILE_NAMES.map((value) => ({ value, label: COLOR_SPACES[value].title }));
const METADATA = [
  { value: 'all', label: 'Keep all' },
  { value: 'no-location', label: 'Keep all but the location' },
  { value: 'none', label: 'Remove all' },
] as const;

interface QualityProps {
  readonly value: number;
  readonly onChange: (quality: number) => void;
}

function QualitySlider({ value, onChange }: QualityProps): ReactNode {
  const set = (quality: number): void => onChange(Math.round(quality));
  return (
    <Slider
      label="Quality"
      value={value}
      travel={{ range: [1, 100], exponent: 1 }}
      step={1}
      resetTo={DEFAULT_QUALITY}
      onPreview={set}
      onCommit={set}
    />
  );
}

export function MetadataField(): ReactNode {
  const value = useExportSettings((settings) => settings.metadata);
  return (
    <Field label="Metadata">
      <Select
        label="Metadata"
        value={value}
        options={METADATA}
        onChange={(metadata) => changeSettings({ metadata })}
      />
    </Field>
  );
}

interface FormatProps {
  readonly photo?: Photo;
  /** For several photos it may be left to each one's own switch. */
  readonly hdr: boolean | undefined;
  readonly onHdrChange: (hdr: boolean | undefined) => void;
}

const HDR_CHOICES = [
  { value: 'own', label: 'As each photo has it', hdr: undefined },
  { value: 'on', label: 'On for all', hdr: true },
  { value: 'off', label: 'Off for all', hdr: false },
] as const;

function HdrField({ photo, hdr, onHdrChange }: FormatProps): ReactNode {
  const format = useExportSettings((settings) => settings.format);
  if (!holdsHdr(format)) {
    const { title } = OUTPUT_FORMATS[format];
    return (
      hdr && (
        <p className={styles.hint}>
          {title} gets the standard picture. For HDR, choose JPEG or TIFF.
        </p>
      )
    );
  }
  const form = format === 'jpeg' ? 'With a gain map' : 'As 32-bit floats';
  return (
    <Field label="HDR">
      {photo ? (
        <div className={styles.inline}>
          <Switch label="Export in HDR" checked={hdr === true} onChange={onHdrChange} />
          {hdr && <span className={styles.note}>{form}</span>}
        </div>
      ) : (
        <Select
          label="HDR"
          value={HDR_CHOICES.find((choice) => choice.hdr === hdr)!.value}
          options={HDR_CHOICES}
          onChange={(chosen) => onHdrChange(HDR_CHOICES.find(({ value }) => value === chosen)?.hdr)}
        />
      )}
    </Field>
  );
}

/** The remembered settings, for one photo or, without it, for several. */
export function FormatFields(props: FormatProps): ReactNode {
  const { photo, hdr } = props;
  const settings = useExportSettings();
  const { depths, lossy } = OUTPUT_FORMATS[settings.format];
  const { depth } = optionsFor(settings, photo?.info);
  const own = photo?.described ? ` (${COLOR_SPACES[photo.info.profile].title})` : '';
  return (
    <>
      <Field label="Format">
        <SegmentedControl
          label="Format"
          value={settings.format}
          options={FORMATS}
          onChange={(format) => changeSettings({ format })}
        />
      </Field>
      {lossy && (
        <QualitySlider
          value={settings.quality}
          onChange={(quality) => changeSettings({ quality })}
        />
      )}
      <HdrField {...props} />
      {depths.length > 1 && !(hdr && holdsHdr(settings.format)) && (
        <Field label="Depth">
          <SegmentedControl
            label="Depth"
            value={String(depth)}
            options={depths.map((bits) => ({ value: String(bits), label: `${bits}-bit` }))}
            onChange={(bits) => changeSettings({ depth: Number(bits) as Depth })}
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
              label: photo ? `Same as the photo${own}` : 'Same as each photo',
            },
            ...PROFILES,
          ]}
          onChange={(profile) =>
            changeSettings({ profile: profile === 'photo' ? undefined : profile })
          }
        />
      </Field>
      <SizeFields size={photo?.size} />
      <MetadataField />
    </>
  );
}

export function ClipFields({ photo }: { readonly photo: Photo }): ReactNode {
  const { format, quality } = useClipSettings();
  return (
    <>
      <Field label="Format">
        <SegmentedControl
          label="Format"
          value={format}
          options={CLIP_FORMATS}
          onChange={(chosen) => changeClipSettings({ format: chosen })}
        />
      </Field>
      <QualitySlider
        value={quality}
        onChange={(chosen) => changeClipSettings({ quality: chosen })}
      />
      <SizeFields size={photo.size} />
      <MetadataField />
    </>
  );
}
