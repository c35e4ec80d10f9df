import type { ReactNode } from 'react';
import { number } from '../../../core/filters/parameter.ts';
import type { PointParameter } from '../../../core/filters/parameter.ts';
import type { Point } from '../../../core/geometry.ts';
import type { ControlProps } from './control.ts';
import { NumberControl } from './number-control.tsx';

const AXES = ['X', 'Y'] as const;
const COORDINATE = { slider: [0, 1], range: [-10, 10], step: 0.001, unit: 'fraction' } as const;

export function PointControl(props: ControlProps<PointParameter>): ReactNode {
  const { parameter, name, value, onPreview, onCommit } = props;
  return ([0, 1] as const).map((index) => {
    const axis = AXES[index];
    const moved = (to: number): Point => (index === 0 ? [to, value[1]] : [value[0], to]);
    const label = `${parameter.label} ${axis}`;
    return (
      <NumberControl
        key={axis}
        parameter={number({ ...COORDINATE, label, neutral: parameter.default[index] })}
        name={`${name} ${axis}`}
        value={value[index]}
        onPreview={(to) => onPreview(moved(to))}
        onCommit={(to, text) => onCommit(moved(to), `${axis} ${text}`)}
      />
    );
  });
}
