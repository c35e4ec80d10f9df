import { widthOf, type CheckedKernel, type CheckedNode, type Term } from './check.ts';
import { COLOR_PARTS, VECTOR_PARTS } from './graph.ts';
import { RANK, type Width } from './operation.ts';
import { atom, call, operated, within, writeOut, type Dialect, type Phrase } from './phrases.ts';
import { metalNameOf } from './signature.ts';

const TYPES = { 1: 'float', 2: 'float2', 3: 'float3', 4: 'float4' } as const;

/** The fewest digits that give the same float. */
function literalOf(value: number): string {
  const float = Math.fround(value);
  const shortest = [1, 2, 3, 4, 5, 6, 7, 8, 9]
    .map((digits) => Number(float.toPrecision(digits)))
    .find((each) => Math.fround(each) === float);
  return `${String(shortest).replace(/^-?\d+(?=e|$)/, '$&.0')}f`;
}

function widened(phrase: Phrase, term: Term, width: Width): Phrase {
  return widthOf(term) === width ? phrase : call(TYPES[width], [phrase]);
}

function applied({ operation: { metal }, args }: CheckedNode, phrases: readonly Phrase[]): Phrase {
  if (typeof metal === 'object') return operated(metal, phrases);
  const widest = args.map(({ term, width }, index) =>
    widened(phrases[index] ?? atom(''), term, width),
  );
  if (metal === undefined) return widest[0] ?? atom('');
  return args.length === 0 ? atom(metal) : call(metal, widest);
}

/** The statements of a kernel's function. They hold nothing of the user's but checked names. */
export function writeMetalBody({ used, output, kind }: CheckedKernel): string[] {
  const declared = new Set(['position']);
  let count = 0;
  const dialect: Dialect = {
    number: literalOf,
    part(whole, { type }, index) {
      const letters = type === 'color' || type === 'second' ? COLOR_PARTS : VECTOR_PARTS;
      return atom(`${within(RANK.atom, whole)}.${letters[index]}`);
    },
    wordFor({ type, name = '' }) {
      if (type === 'slider') return `p.${metalNameOf(name)}`;
      return declared.has(type) ? type : undefined;
    },
    phraseOf(node, args) {
      const phrase = applied(node, args);
      return node.held ? call('bounded', [phrase]) : phrase;
    },
    variableFor({ type, name, args }) {
      if (args.length > 0) return name === undefined ? `v${++count}` : metalNameOf(name);
      declared.add(type);
      return type;
    },
    statement: ({ width }, variable, value) => `const ${TYPES[width]} ${variable} = ${value};`,
  };
  const { statements, result } = writeOut(used, output, dialect);
  if (output === undefined || !result) return ['return image;'];
  if (kind === 'warp') return [...statements, `return bounded(${result.text});`];
  const color = widthOf(output) === 1 ? widened(result, output, 3) : result;
  const alpha = widthOf(output) === 4 ? '' : ', image.a';
  return [...statements, `return bounded_pixel(${color.text}${alpha});`];
}
