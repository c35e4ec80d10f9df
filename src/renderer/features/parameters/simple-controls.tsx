import { useEffect, useRef, type ReactNode } from 'react';
import { fileNameOf } from '../../../core/file-names.ts';
import type {
  BooleanParameter,
  ChoiceParameter,
  ColorParameter,
  FileParameter,
} from '../../../core/filters/parameter.ts';
import { Field } from '../../base/controls/field.tsx';
import { SegmentedControl } from '../../base/controls/segmented-control.tsx';
import { Select } from '../../base/controls/select.tsx';
import { Switch } from '../../base/controls/switch.tsx';
import { titleFrom } from '../../base/controls/wording.ts';
import shared from '../../base/theme/shared.module.css';
import type { ControlProps } from './control.ts';

export function BooleanControl(props: ControlProps<BooleanParameter>): ReactNode {
  const { parameter, name, value, onCommit } = props;
  return (
    <Field label={parameter.label}>
      <Switch label={name} checked={value} onChange={(on) => onCommit(on, on ? 'on' : 'off')} />
    </Field>
  );
}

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

/** The system's colour picker, which has no alpha: a colour keeps the one it has. */
export function ColorControl(props: ControlProps<ColorParameter>): ReactNode {
  const { parameter, name, value, onPreview, onCommit } = props;
  const input = useRef<HTMLInputElement>(null);
  const alpha = value.slice(7);

  // React's onChange fires at every move in the picker; only the native event ends the gesture.
  useEffect(() => {
    const element = input.current;
    const commit = (): void => onCommit(`${element?.value}${alpha}`, element?.value ?? '');
    element?.addEventListener('change', commit);
    return () => element?.removeEventListener('change', commit);
  }, [alpha, onCommit]);

  return (
    <Field label={parameter.label}>
      <input
        ref={input}
        type="color"
        aria-label={name}
        value={value.slice(0, 7)}
        onChange={(event) => onPreview(`${event.target.value}${alpha}`)}
      />
    </Field>
  );
}

export function FileControl({ parameter, value }: ControlProps<FileParameter>): ReactNode {
  return (
    <Field label={parameter.label}>
      <span className={shared.truncated} title={value}>
        {fileNameOf(value) || 'None'}
      </span>
    </Field>
  );
}
