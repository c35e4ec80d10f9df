import { useState } from 'react';
import type { ReactNode } from 'react';
import { GRADE_RANGES } from '../../../core/filters/color/color-grade.ts';
import type { GradeRange } from '../../../core/filters/color/color-grade.ts';
import { valuesOf } from '../../../core/filters/values.ts';
import { ColorWheel } from '../../base/controls/color-wheel.tsx';
import type { Tint } from '../../base/controls/color-wheel.tsx';
import { ParameterList } from '../parameters/parameter-control.tsx';
import type { FilterPanelProps } from '../parameters/parameter-control.tsx';
import { editingOf } from './set-params.ts';
import { titleFrom } from '../../base/controls/wording.ts';
import styles from './color-grade.module.css';

/** The sliders are those of the wheel that was touched last. */
export function ColorGradePanel({ node, filter }: FilterPanelProps): ReactNode {
  const [chosen, choose] = useState<GradeRange>('shadows');
  const values = valuesOf(filter, node.params);

  function wheelOf(range: GradeRange): ReactNode {
    const [hue, saturation] = [`${range}Hue`, `${range}Saturation`];
    const label = titleFrom(range);
    return (
      <ColorWheel
        key={range}
        label={label}
        value={{ hue: Number(values[hue]), saturation: Number(values[saturation]) }}
        selected={range === chosen}
        onSelect={() => choose(range)}
        {...editingOf(node, `${label} tint`, (tint: Tint) => ({
          [hue]: tint.hue,
          [saturation]: tint.saturation,
        }))}
      />
    );
  }

  return (
    <>
      <div className={styles.wheels}>{GRADE_RANGES.map(wheelOf)}</div>
      <ParameterList node={node} filter={filter} only={({ group = chosen }) => group === chosen} />
    </>
  );
}
