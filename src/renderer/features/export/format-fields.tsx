import type { ReactNode } from 'react';
import { COLOR_SPACES, PROFILE_NAMES } from '../../../core/color/spaces.ts';
import { DEFAULT_QUALITY, FORMAT_NAMES, OUTPUT_FORMATS } from '../../../core/export-options.ts';
import type { Depth } from '../../../core/pixels.ts';
import { Field } from '../../base/controls/field.tsx';
import { SegmentedControl } from '../../base/controls/segmented-control.tsx';
import { Select } from '../../base/controls/select.tsx';
import { Slider } from '../../base/controls/slider.tsx';
import type { Photo } from '../../state/photos/store.ts';
import { optionsFor } from './settings.ts';
import { SizeFields } from './size-fields.tsx';
import { useExportSettings } from './store.ts';

const FORMATS = FORMAT_NAMES.map((value) => ({ value, label: OUTPUT_FORMATS[value].title }));
const PROFILES = PROFILE_NAMES.map((value) => ({ value, label: COLOR_SPACES[value].title }));
const METADATA = [
  { value: 'all', label: 'Keep all' },
  { value: 'no-location', label: 'Keep all but the location' },
  { value: 'none', label: 'Remove all' },
] as const;

const change = useExportSettings.setState;

interface QualityProps {
  readonly value: number;
  readonly onChange: (quality: number) => void;
}

export function QualitySlider({ value, onChange }: QualityProps): ReactNode {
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
        onChange={(metadata) => change({ metadata })}
      />
    </Field>
  );
}

/** The remembered settings, for one photo or, without it, for several. */
export function FormatFields({ photo }: { readonly photo?: Photo }): ReactNode {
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
          onChange={(format) => change({ format })}
        />
      </Field>
      {lossy && (
        <QualitySlider value={settings.quality} onChange={(quality) => change({ quality })} />
      )}
      {depths.length > 1 && (
        <Field label="Depth">
          <SegmentedControl
            label="Depth"
            value={String(depth)}
            options={depths.map((bits) => ({ value: String(bits), label: `${bits}-bit` }))}
            onChange={(bits) => change({ depth: Number(bits) as Depth })}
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
          onChange={(profile) => change({ profile: profile === 'photo' ? undefined : profile })}
        />
      </Field>
      <SizeFields size={photo?.size} />
      <MetadataField />
    </>
  );
}
