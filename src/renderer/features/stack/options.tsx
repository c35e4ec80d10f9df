import type { ReactNode } from 'react';
import { settingsOf } from '../../../core/graph/stack-frames.ts';
import type { GraphNode } from '../../../core/document/schema.ts';
import { Field } from '../../base/controls/field.tsx';
import { Select } from '../../base/controls/select.tsx';
import { setMode, setOptions } from './editing.ts';

type Settings = ReturnType<typeof settingsOf>;

export const MODE_TITLES: Readonly<Record<Settings['mode'], string>> = {
  auto: 'Automatic',
  median: 'Median',
  sigma: 'Mean without outliers',
  mean: 'Mean',
  exposure: 'Exposure fusion',
  hdr: 'HDR merge',
  focus: 'Focus',
  max: 'Brightest',
  min: 'Darkest',
};

const ALIGN_TITLES: Readonly<Record<Settings['align'], string>> = {
  homography: 'Perspective',
  similarity: 'Shift, turn and scale',
  translation: 'Shift only',
  none: 'None, for a tripod',
};

const CROP_TITLES: Readonly<Record<Settings['crop'], string>> = {
  overlap: 'To the overlap',
  none: 'To the reference',
};

interface OptionProps<Value extends string> {
  readonly label: string;
  readonly value: Value;
  readonly titles: Readonly<Record<Value, string>>;
  /** Also given a name for the undo step. */
  readonly onChange: (step: string, value: Value) => void;
}

function Option<Value extends string>(props: OptionProps<Value>): ReactNode {
  const { label, value, titles, onChange } = props;
  const values = Object.keys(titles) as Value[];
  return (
    <Field label={label}>
      <Select
        label={label}
        value={value}
        options={values.map((each) => ({ value: each, label: titles[each] }))}
        onChange={(chosen) => onChange(`${label}: ${titles[chosen]}`, chosen)}
      />
    </Field>
  );
}

export function StackOptions({ stack }: { readonly stack: GraphNode }): ReactNode {
  const { mode, align, crop } = settingsOf(stack);
  return (
    <div>
      <Option label="Mode" value={mode} titles={MODE_TITLES} onChange={setMode} />
      <Option
        label="Alignment"
        value={align}
        titles={ALIGN_TITLES}
        onChange={(step, chosen) => setOptions(step, { align: chosen })}
      />
      <Option
        label="Crop"
        value={crop}
        titles={CROP_TITLES}
        onChange={(step, chosen) => setOptions(step, { crop: chosen })}
      />
    </div>
  );
}
