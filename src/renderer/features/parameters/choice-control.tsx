import type { ReactNode } from 'react';
import type { ChoiceParameter } from '../../../core/filters/parameter.ts';
import { Field } from '../../base/controls/field.tsx';
import { SegmentedControl } from '../../base/controls/segmented-control.tsx';
import { Select } from '../../base/controls/select.tsx';
import type { ControlProps } from './control.ts';
import { titleFrom } from '../../base/controls/wording.ts';

/** What fits side by side in the panel at its narrowest. */
const MOST_SEGMENT_LETTERS = 18;

export function ChoiceControl(props: ControlProps<ChoiceParameter>): ReactNode {
  const { parameter, name, value, onCommit } = props;
  const { label, choices } = parameter;
  const Chooser = choices.join(' ').length <= MOST_SEGMENT_LETTERS ? SegmentedControl : Select;
  return (
    <Field label={label}>
      <Chooser
        label={name}
        value={value}
        options={choices.map((choice) => ({ value: choice, label: titleFrom(choice) }))}
        onChange={(choice) => onCommit(choice, titleFrom(choice))}
      />
    </Field>
  );
}
