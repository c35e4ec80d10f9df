// A graph that began as an expression remembers that text, so that editing it costs no comment.

import { parse, type AnyNode, type Comment } from 'acorn';
import { readKernel, type SoundKernel, type StoredKernel } from './stored.ts';
import { writeExpression } from './write-expression.ts';

/** The comments of one line of an expression. */
interface Remarks {
  /** What the line defines. The last line, the result, has no name. */
  readonly name: string | undefined;
  readonly above: readonly string[];
  readonly beside: readonly string[];
}

/**
 * The expression to show for a kernel. For a graph, that is the text as it was typed for as long as
 * the two say the same, and after that the graph written out, with the text's comments.
 */
export function expressionOf(stored: StoredKernel): string {
  if (typeof stored === 'string') return stored;
  const kernel = readKernel(stored);
  if (kernel instanceof Error) return '';
  const plain = writeExpression(kernel.checked);
  const { typed = plain } = stored;
  const original = readKernel(typed);
  if (original instanceof Error) return plain;
  if (writeExpression(original.checked) === plain) return typed;
  const remarks = remarksIn(typed).map(({ name, ...comments }) => ({
    ...comments,
    name: name && nameNow(name, original, kernel),
  }));
  return withRemarks(plain, remarks);
}

/** A node keeps its id when it is renamed. */
function nameNow(name: string, original: SoundKernel, kernel: SoundKernel): string {
  const id = original.graph.nodes.find((node) => node.name === name)?.id;
  return kernel.graph.nodes.find((node) => node.id === id)?.name ?? name;
}

function remarksIn(text: string): Remarks[] {
  const waiting: Comment[] = [];
  const { body } = parse(text, { ecmaVersion: 2016, onComment: waiting });
  const statements = body.filter(({ type }) => type !== 'EmptyStatement');
  function takeBefore(offset: number): string[] {
    const { length } = waiting.filter(({ start }) => start < offset);
    return waiting.splice(0, length).map(({ start, end }) => text.slice(start, end));
  }
  const remarks = statements.map((statement, index): Remarks => {
    const next = statements[index + 1]?.start ?? text.length;
    const lineEnd = `${text}\n`.indexOf('\n', statement.end);
    const above = takeBefore(statement.end);
    return { name: nameDefinedBy(statement), above, beside: takeBefore(Math.min(lineEnd, next)) };
  });
  return [...remarks, { name: undefined, above: takeBefore(text.length), beside: [] }];
}

function nameDefinedBy(statement: AnyNode): string | undefined {
  const value = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  const target = value?.type === 'AssignmentExpression' ? value.left : undefined;
  return target?.type === 'Identifier' ? target.name : undefined;
}

/** `plain` has one statement a line. The comments of a line that has gone pass to the next. */
function withRemarks(plain: string, remarks: readonly Remarks[]): string {
  const lines = plain.split('\n').map((text) => ({ above: [] as string[], words: [text] }));
  const homeless: string[] = [];
  for (const { name, above, beside } of remarks) {
    const line = name ? lines.find(({ words }) => words[0]?.startsWith(`${name} =`)) : lines.at(-1);
    homeless.push(...above);
    line?.above.push(...homeless.splice(0));
    (line?.words ?? homeless).push(...beside);
  }
  return lines.flatMap(({ above, words }) => [...above, words.join(' ')]).join('\n');
}
