import type { ReactNode } from 'react';
import { longEdgeOf, scaledSize, type Size } from '../../../core/geometry.ts';
import { Field } from '../../base/controls/field.tsx';
import { NumberField } from '../../base/controls/number-field.tsx';
import { Select } from '../../base/controls/select.tsx';
import styles from './export.module.css';
import { changeSettings, useExportSettings } from './store.ts';

const USUAL_LONG_EDGE = 2048;

export function SizeFields({ size }: { readonly size?: Size | undefined }): ReactNode {
  const longEdge = useExportSettings((settings) => settings.longEdge);
  const scaled = size && scaledSize(size, Math.min(1, (longEdge ?? Infinity) / longEdgeOf(size)));
  return (
    <>
      <Field label="Size">
        <Select
          label="Size"
          value={longEdge === undefined ? 'full' : 'smaller'}
          options={[
            {
              value: 'full',
              label: size ? `Full size (${size.width} × ${size.height})` : 'Full size',
            },
            { value: 'smaller', label: 'Smaller' },
          ]}
          onChange={(choice) =>
            changeSettings({ longEdge: choice === 'full' ? undefined : USUAL_LONG_EDGE })
          }
        />
      </Field>
      {longEdge !== undefined && (
        <Field label="Long edge">
          <div className={styles.inline}>
            <NumberField
              label="Long edge"
              value={scaled ? longEdgeOf(scaled) : longEdge}
              range={[1, size ? longEdgeOf(size) : Infinity]}
              step={1}
              onCommit={(length) => changeSettings({ longEdge: Math.round(length) })}
            />
            <span className={styles.note}>
              {scaled && `${scaled.width} × ${scaled.height} `}pixels
            </span>
          </div>
        </Field>
      )}
    </>
  );
}
