import type { ReactNode } from 'react';
import type { BooleanParameter } from '../../../core/filters/parameter.ts';
import { Field } from '../../base/controls/field.tsx';
import { Switch } from '../../base/controls/switch.tsx';
import type { ControlProps } from './control.ts';

export function BooleanControl(props: ControlProps<BooleanParameter>): ReactNode {
  const { parameter, name, value, onCommit } = props;
  return (
    <Field label={parameter.label}>
      <Switch label={name} checked={value} onChange={(on) => onCommit(on, on ? 'on' : 'off')} />
    </Field>
  );
}
