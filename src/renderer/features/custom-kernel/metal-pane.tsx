import { memo, useLayoutEffect, useRef } from 'react';
import type { ReactNode } from 'react';
import { buildKernel } from '../../../core/custom-kernel/build-kernel.ts';
import type { CheckedKernel } from '../../../core/custom-kernel/check.ts';
import { copySource } from '../../base/controls/copy-source.ts';
import { Button } from '../../base/controls/button.tsx';
import { Code } from './code.tsx';
import styles from './kernel.module.css';

export const MetalPane = memo(({ checked }: { readonly checked?: CheckedKernel }): ReactNode => {
  const source = checked ? buildKernel(checked).built.source : '';
  const text = useRef<HTMLPreElement>(null);
  // The statements come last, after the sliders' struct.
  useLayoutEffect(() => void text.current?.scrollTo({ top: text.current.scrollHeight }), [source]);
  return (
    <section className={styles.pane}>
      <header>
        <h2>Metal</h2>
        <Button variant="quiet" disabled={!checked} onClick={() => copySource(source)}>
          Copy
        </Button>
      </header>
      <pre ref={text} className={styles.metal} role="group" aria-label="Metal source" tabIndex={0}>
        {source.split(/(?<=\n)/).map((line, index) => (
          <span key={index}>
            <Code text={line} />
          </span>
        ))}
      </pre>
    </section>
  );
});
