import type { ReactNode } from 'react';
import { fileNameOf } from '../../../core/file-names.ts';
import type { FileParameter } from '../../../core/filters/parameter.ts';
import { Field } from '../../base/controls/field.tsx';
import type { ControlProps } from './control.ts';
import styles from './parameters.module.css';

export function FileControl({ parameter, value }: ControlProps<FileParameter>): ReactNode {
  return (
    <Field label={parameter.label}>
      <span className={styles.file} title={value}>
        {fileNameOf(value) || 'None'}
      </span>
    </Field>
  );
}
