import type { ReactNode } from 'react';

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
