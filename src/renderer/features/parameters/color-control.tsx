import { useEffect, useRef } from 'react';
import type { ReactNode } from 'react';
import type { ColorParameter } from '../../../core/filters/parameter.ts';
import { Field } from '../../base/controls/field.tsx';
import type { ControlProps } from './control.ts';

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
