// What writing a kernel as an expression and as Metal have in common.

import { nodesReadBy, type CheckedNode, type Term } from './check.ts';
import { RANK, type Operator } from './operation.ts';

/** Some text, and the rank of its loosest operator. */
export interface Phrase {
  readonly text: string;
  readonly rank: number;
}

export interface Dialect {
  number(value: number): string;
  part(whole: Phrase, node: CheckedNode, part: number): Phrase;
  /** The word for a node that needs no statement of its own. */
  wordFor(node: CheckedNode): string | undefined;
  phraseOf(node: CheckedNode, args: readonly Phrase[]): Phrase;
  variableFor(node: CheckedNode): string;
  statement(node: CheckedNode, variable: string, value: string): string;
}

/** A longer phrase gets a variable, so that lines stay readable. */
const LONGEST_INLINE = 48;

export function atom(text: string): Phrase {
  return { text, rank: RANK.atom };
}

export function call(name: string, args: readonly Phrase[]): Phrase {
  return atom(`${name}(${args.map(({ text }) => text).join(', ')})`);
}

/** In brackets, unless it binds at least as tightly as `least`. */
export function within(least: number, { text, rank }: Phrase): string {
  return rank < least ? `(${text})` : text;
}

/** The brackets keep the graph's own order, since floats round differently in another. */
export function operated({ symbol, rank }: Operator, args: readonly Phrase[]): Phrase {
  const [first = '', second, third] = args.map((arg, index) =>
    within(index === 0 && args.length === 2 ? rank : rank + 1, arg),
  );
  if (second === undefined) return { text: symbol + first, rank };
  return { text: `${first} ${symbol} ${second}${third === undefined ? '' : ` : ${third}`}`, rank };
}

/** A node is written where it is read, unless it is named, long, or not read exactly once. */
export function writeOut(
  nodes: readonly CheckedNode[],
  output: Term | undefined,
  dialect: Dialect,
): { statements: string[]; result: Phrase | undefined } {
  const reads = [...nodes.flatMap(nodesReadBy), typeof output === 'object' && output.node];
  const phrases = new Map<CheckedNode, Phrase>();
  const statements: string[] = [];

  function phraseOf(term: Term): Phrase {
    if (typeof term === 'number') {
      return { text: dialect.number(term), rank: term < 0 ? RANK.sign : RANK.atom };
    }
    const whole = phrases.get(term.node) ?? atom('');
    return term.part === undefined ? whole : dialect.part(whole, term.node, term.part);
  }

  function write(node: CheckedNode): Phrase {
    const word = dialect.wordFor(node);
    if (word !== undefined) return atom(word);
    const args = node.args.map(({ term }) => phraseOf(term));
    const phrase = dialect.phraseOf(node, args);
    const readOnce = reads.filter((read) => read === node).length === 1;
    const isLast = typeof output === 'object' && output.node === node;
    const fits = isLast || phrase.text.length <= LONGEST_INLINE;
    if (readOnce && fits && node.name === undefined && args.length > 0) return phrase;
    const variable = dialect.variableFor(node);
    statements.push(dialect.statement(node, variable, phrase.text));
    return atom(variable);
  }

  for (const node of nodes) phrases.set(node, write(node));
  return { statements, result: output === undefined ? undefined : phraseOf(output) };
}
