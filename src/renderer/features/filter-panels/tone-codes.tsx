import { clamp } from '../../../core/geometry.ts';
import type { ReactNode } from 'react';
import { NumberField } from '../../base/controls/number-field.tsx';

/** Photographers count tones from 0 to 255, whatever the picture's depth. */
export const WHITE_CODE = 255;

export function codeOf(tone: number): number {
  return Math.round(tone * WHITE_CODE);
}

/** The nearest tone, from 0 to 1, that has a whole code. */
export function onCode(tone: number): number {
  return clamp(codeOf(tone), 0, WHITE_CODE) / WHITE_CODE;
}

interface CodeFieldProps {
  readonly label: string;
  /** From 0 to 1. */
  readonly value: number;
  readonly onCommit: (value: number) => void;
}

export function CodeField({ label, value, onCommit }: CodeFieldProps): ReactNode {
  return (
    <NumberField
      label={label}
      value={codeOf(value)}
      range={[0, WHITE_CODE]}
      step={1}
      onCommit={(code) => onCommit(code / WHITE_CODE)}
    />
  );
}
