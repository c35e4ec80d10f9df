import { useLayoutEffect, useRef, type ReactNode } from 'react';
import styles from './code.module.css';
import { showError, showToast } from './toast-store.ts';

const TOKEN =
  /(?<comment>\/\/.*|\/\*[^]*?\*\/)|(?<keyword>\b(?:struct|inline|const|constant|return|float[234]?)\b)|(?<call>[a-z]\w*(?=\())|(?<name>[a-z_]\w*)|(?<number>\d*\.?\d+(?:e[+-]?\d+)?f?)|[^]/gi;

/** An expression, or Metal, in colours. */
export function Code({ text }: { readonly text: string }): ReactNode {
  return Array.from(text.matchAll(TOKEN), ({ 0: token, groups = {}, index }) => {
    const kind = Object.keys(groups).find((name) => groups[name] && name !== 'name');
    return kind ? (
      <span key={index} data-token={kind}>
        {token}
      </span>
    ) : (
      token
    );
  });
}

/** Through a copy event, which needs no permission: Electron's window is granted none. */
export function copySource(text: string): void {
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', supply);
  if (document.execCommand('copy')) showToast({ kind: 'success', message: 'Copied the source.' });
  else showError('The source could not be copied. Select it and copy it instead.');
  document.removeEventListener('copy', supply);
}

/** Scrolled to its end, since what matters comes after the structs and shaders that it uses. */
export function MetalSource({ source }: { readonly source: string }): ReactNode {
  const text = useRef<HTMLPreElement>(null);
  useLayoutEffect(() => void text.current?.scrollTo({ top: text.current.scrollHeight }), [source]);
  return (
    <pre ref={text} className={styles.metal} role="group" aria-label="Metal source" tabIndex={0}>
      {source.split(/(?<=\n)/).map((line, index) => (
        <span key={index}>
          <Code text={line} />
        </span>
      ))}
    </pre>
  );
}
