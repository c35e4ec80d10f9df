import { useLayoutEffect, useRef } from 'react';
import type { ReactNode } from 'react';
import { copySource } from '../../base/controls/copy-source.ts';
import { Button } from '../../base/controls/button.tsx';
import inspect from './inspect.module.css';
import styles from './pass-details.module.css';

export function MetalSource({ source }: { readonly source: string }): ReactNode {
  const text = useRef<HTMLPreElement>(null);
  // The pass's own entry point comes last, after the shaders that it calls.
  useLayoutEffect(() => void text.current?.scrollTo({ top: text.current.scrollHeight }), []);
  return (
    <>
      <pre ref={text} className={styles.source} role="group" aria-label="Metal source" tabIndex={0}>
        {source
          .split(/(\/\/.*)/)
          .map((part, index) => (index % 2 ? <i key={index}>{part}</i> : part))}
      </pre>
      <div className={styles.footer}>
        <p className={inspect.note}>{source.trimEnd().split('\n').length} lines</p>
        <Button onClick={() => copySource(source)}>Copy</Button>
      </div>
    </>
  );
}
