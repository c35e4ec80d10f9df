import type { ReactNode } from 'react';
import {
  MAX_WEIGHT,
  NAMED_MATRICES,
  resized,
  totalOf,
  type Matrix,
  type MatrixName,
} from '../../../core/filters/edges/matrices.ts';
import { valuesOf } from '../../../core/filters/values.ts';
import { Field } from '../../base/controls/field.tsx';
import { NumberField } from '../../base/controls/number-field.tsx';
import { SegmentedControl } from '../../base/controls/segmented-control.tsx';
import { ParameterControl, type FilterPanelProps } from '../parameters/index.ts';
import styles from './convolve.module.css';
import { editingOf } from '../../state/photos/set-params.ts';

const SIDES = ['3', '5', '7', '9'].map((side) => ({ value: side, label: side }));

const briefly = (weight: number): string => String(Number(weight.toPrecision(5)));

interface MatrixGridProps {
  readonly matrix: Matrix;
  readonly onCommit: (matrix: Matrix) => void;
}

function MatrixGrid({ matrix, onCommit }: MatrixGridProps): ReactNode {
  return (
    <fieldset className={styles.matrix} aria-label="Matrix">
      {matrix.map((row, y) => (
        <div key={y}>
          {row.map((weight, x) => (
            <span
              key={x}
              data-zero={weight === 0 || undefined}
              data-center={(x === row.length >> 1 && y === matrix.length >> 1) || undefined}
            >
              <NumberField
                label={`Row ${y + 1}, column ${x + 1}`}
                value={weight}
                range={[-MAX_WEIGHT, MAX_WEIGHT]}
                step={1}
                format={briefly}
                onCommit={(typed) => onCommit(matrix.with(y, row.with(x, typed)))}
              />
            </span>
          ))}
        </div>
      ))}
    </fieldset>
  );
}

/** Shows a preset's matrix too. Changing that makes it the user's own. */
export function ConvolvePanel(panel: FilterPanelProps): ReactNode {
  const values = valuesOf(panel.filter, panel.node.params);
  const preset = values['preset'] as MatrixName | 'custom';
  const isCustom = preset === 'custom';
  const matrix = isCustom ? (values['matrix'] as Matrix) : NAMED_MATRICES[preset];
  const { onCommit } = editingOf(panel.node, 'Matrix', (changed: Matrix) => ({
    matrix: changed,
    ...(!isCustom && { preset: 'custom', normalize: true }),
  }));

  return (
    <>
      <ParameterControl name="preset" {...panel} />
      <Field label="Size">
        <SegmentedControl
          label="Matrix size"
          value={String(Math.max(matrix.length, matrix[0]?.length ?? 1))}
          options={SIDES}
          onChange={(side) => onCommit(resized(matrix, Number(side)))}
        />
      </Field>
      <MatrixGrid matrix={matrix} onCommit={onCommit} />
      <Field label="Sum">
        <output aria-label="Sum">{briefly(Number(totalOf(matrix).toFixed(6)))}</output>
      </Field>
      {[...(isCustom ? ['normalize'] : []), 'bias', 'edge', 'values'].map((name) => (
        <ParameterControl key={name} name={name} {...panel} />
      ))}
    </>
  );
}
