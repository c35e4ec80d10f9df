// What C++ accepts and Metal refuses, or compiles to something else. It reads formatted text, in
// which `*` and `&` touch their type and binary operators have spaces round them.

import { readFileSync } from 'node:fs';

const LIBRARY = ['scalar-math.h', 'vector-math.h']
  .map((name) => readFileSync(new URL(`../../native/cpu/msl/${name}`, import.meta.url), 'utf8'))
  .flatMap((header) => [...header.matchAll(/^\s*inline \w+ (\w+)\(/gm)].map(([, name]) => name))
  .filter((name) => name !== 'name' && name !== 'mix');

const RULES: readonly (readonly [pattern: RegExp, complaint: string])[] = [
  [/\b(?:double|long)\b/g, 'the subset has no 64-bit numbers'],
  [/\bstd::|^#include <|\b__\w+/gm, 'Metal has no C or C++ library'],
  [/\b(?:threadgroup|simdgroup)\w*|\batomic_\w+/g, 'threads share nothing'],
  [
    /(?<![\w.])(?:(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+)(?![\w.])/gi,
    'a literal needs an f',
  ],
  [
    /(?<!\b(?:device|constant|thread) (?:const )?)\b\w+(?:<\w+>)?(?: const)?[*&](?=[ >,)])/g,
    'a pointer or reference needs an address space',
  ],
  [/\b(?:half[234]?|bfloat|kernel|vertex|fragment|ray_data|object_data)\b/g, 'Metal reserves it'],
  [/\b(?:new|delete|goto|virtual|try|throw|typeid|register|static)\b/g, 'Metal does not have it'],
  [/(?<=[=(,] ?|return )\[[\w&=, ]*\] ?[({]/g, 'Metal has no lambdas'],
  [
    /^(?!constant |inline |using |return )(?:const |constexpr )*\w+ \w+(?:\[\w*\])* ?[={](?<!^(?:struct|enum|namespace) .*)/gm,
    'a variable outside a function must be `constant`',
  ],
  [/^ +constant \w+ \w+(?:\[\w*\])* =/gm, 'a variable inside a function cannot be `constant`'],
  [
    new RegExp(`^inline \\S+ (?:${LIBRARY.join('|')})\\(`, 'gm'),
    "it would hide Metal's function of that name",
  ],
];

/** Each as `line: "text": complaint`. */
export function lintShader(text: string): string[] {
  const code = text.replaceAll(/\/\/.*|\/\*[^]*?\*\/|^#include ".*"$/gm, (skipped) =>
    skipped.replaceAll(/./g, ' '),
  );
  return RULES.flatMap(([pattern, complaint]) =>
    [...code.matchAll(pattern)].map(({ 0: found, index }) => {
      const line = code.slice(0, index).split('\n').length;
      return `${line}: "${found.trim()}": ${complaint}`;
    }),
  );
}
