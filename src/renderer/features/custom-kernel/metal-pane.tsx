import { memo, type ReactNode } from 'react';
import { buildKernel } from '../../../core/custom-kernel/build-kernel.ts';
import type { CheckedKernel } from '../../../core/custom-kernel/check.ts';
import { Button } from '../../base/controls/button.tsx';
import { copySource, MetalSource } from '../../base/controls/code.tsx';
import styles from './kernel.module.css';

export const MetalPane = memo(({ checked }: { readonly checked?: CheckedKernel }): ReactNode => {
  const source = checked ? buildKernel(checked).built.source : '';

  return (
    <section className={styles.pane}>
      <header className={styles.header}>
        <h2>Metal</h2>
        <Button variant="quiet" disabled={!checked} onClick={() => copySource(source)}>
          Copy
        </Button>
      </header>
      <MetalSource source={source} />
    </section>
  );
});
