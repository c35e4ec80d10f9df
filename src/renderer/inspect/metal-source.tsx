import { useLayoutEffect, useRef } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../controls/button.tsx';
import { showError, showToast } from '../controls/toast-store.ts';
import inspect from './inspect.module.css';
import styles from './pass-details.module.css';

/** Through a copy event, which needs no permission: Electron's window is granted none. */
function copy(text: string): void {
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', supply);
  if (document.execCommand('copy')) showToast({ kind: 'success', message: 'Copied the source.' });
  else showError('The source could not be copied. Select it and copy it instead.');
  document.removeEventListener('copy', supply);
}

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
        <Button onClick={() => copy(source)}>Copy</Button>
      </div>
    </>
  );
}
