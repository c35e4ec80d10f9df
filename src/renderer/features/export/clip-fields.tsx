import type { ReactNode } from 'react';
import { CLIP_FORMAT_NAMES, CLIP_FORMAT_TITLES } from '../../../core/clip.ts';
import { Field } from '../../base/controls/field.tsx';
import { SegmentedControl } from '../../base/controls/segmented-control.tsx';
import type { Photo } from '../../state/photos/store.ts';
import { MetadataField, QualitySlider } from './format-fields.tsx';
import { SizeFields } from './size-fields.tsx';
import { useClipSettings } from './store.ts';

const FORMATS = CLIP_FORMAT_NAMES.map((value) => ({ value, label: CLIP_FORMAT_TITLES[value] }));

export function ClipFields({ photo }: { readonly photo: Photo }): ReactNode {
  const { format, quality } = useClipSettings();
  return (
    <>
      <Field label="Format">
        <SegmentedControl
          label="Format"
          value={format}
          options={FORMATS}
          onChange={(chosen) => useClipSettings.setState({ format: chosen })}
        />
      </Field>
      <QualitySlider
        value={quality}
        onChange={(chosen) => useClipSettings.setState({ quality: chosen })}
      />
      <SizeFields size={photo.size} />
      <MetadataField />
    </>
  );
}
