import { useState, type ReactNode } from 'react';
import { GRADE_RANGES, type GradeRange } from '../../../core/filters/color/color-grade.ts';
import { valuesOf } from '../../../core/filters/values.ts';
import { ColorWheel, type Tint } from '../../base/controls/color-wheel.tsx';
import { titleFrom } from '../../base/controls/wording.ts';
import { ParameterList, type FilterPanelProps } from '../parameters/index.ts';
import styles from './panels.module.css';
import { editingOf } from '../../state/photos/set-params.ts';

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
