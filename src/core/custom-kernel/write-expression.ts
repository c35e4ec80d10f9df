import type { CheckedKernel } from './check.ts';
import { partIndexOf, VECTOR_PARTS, COLOR_PARTS } from './graph.ts';
import { SHORTHANDS } from './names.ts';
import { RANK } from './operation.ts';
import { atom, call, operated, within, writeOut, type Dialect } from './phrases.ts';

/** An expression that `parseExpression` reads back as the same kernel. */
export function writeExpression({ nodes, output }: CheckedKernel): string {
  const taken = new Set(nodes.map(({ name }) => name));
  let count = 0;
  const dialect: Dialect = {
    number: String,
    part(whole, { type }, index) {
      const [shorthand] =
        [...SHORTHANDS].find(([, of]) => of.type === type && partIndexOf(of.part) === index) ?? [];
      const letters = type === 'second' ? COLOR_PARTS : VECTOR_PARTS;
      return atom(shorthand ?? `${within(RANK.atom, whole)}.${letters[index]}`);
    },
    wordFor: ({ type, args }) => (args.length === 0 ? type : undefined),
    phraseOf({ type, operation: { operator } }, args) {
      const isPlain = type === 'number' || type === 'split';
      if (isPlain && args[0]) return args[0];
      return operator ? operated(operator, args) : call(type, args);
    },
    variableFor({ name }) {
      if (name !== undefined) return name;
      do count++;
      while (taken.has(`v${count}`));
      return `v${count}`;
    },
    statement: (_, variable, value) => `${variable} = ${value};`,
  };
  const slidersFirst = nodes.toSorted(
    (a, b) => Number(b.type === 'slider') - Number(a.type === 'slider'),
  );
  const { statements, result } = writeOut(slidersFirst, output, dialect);
  return [...statements, result?.text ?? 'color'].join('\n');
}
