// An expression has the syntax of a little of JavaScript, so acorn parses it. It is never run as
// that: its tree is turned into a graph, which is then checked like any other.

import {
  parse,
  type AnyNode,
  type CallExpression,
  type Identifier,
  type MemberExpression,
} from 'acorn';
import { closestName } from '../closest-name.ts';
import { checkGraph } from './check.ts';
import {
  endOf,
  KernelMistake,
  MAX_EXPRESSION_LENGTH,
  MAX_KERNEL_NODES,
  partIndexOf,
  type KernelGraph,
  type MathNode,
  type Source,
} from './graph.ts';
import { SHORTHANDS, VARIABLES, whyNotName } from './names.ts';
import { OPERATIONS } from './operations/index.ts';

/** Offsets into the text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export class ExpressionMistake extends Error {
  readonly span: Span;

  /** `message` is a sentence without its full stop. */
  constructor(message: string, { start, end }: Span) {
    super(message);
    this.span = { start, end };
  }
}

const BINARY: ReadonlyMap<string, string> = new Map([
  ...[...OPERATIONS].flatMap(([type, { operator, inputs }]) =>
    operator && inputs.length === 2 ? [[operator.symbol, type] as const] : [],
  ),
  ['%', 'mod'],
  ['**', 'pow'],
]);

const FUNCTIONS = [...OPERATIONS.keys()].filter((name) => !VARIABLES.includes(name));

/** Gives a graph that `checkGraph` passes, or throws an `ExpressionMistake`. */
export function parseExpression(text: string): KernelGraph {
  const all = { start: 0, end: text.length };
  if (text.length > MAX_EXPRESSION_LENGTH) {
    const message = `An expression has at most ${MAX_EXPRESSION_LENGTH} characters`;
    throw new ExpressionMistake(message, { ...all, start: MAX_EXPRESSION_LENGTH });
  }
  const reader = new Reader();
  const graph = reader.graphOf(statementsOf(text));
  try {
    checkGraph(graph);
  } catch (error) {
    if (!(error instanceof KernelMistake)) throw error;
    throw new ExpressionMistake(error.message, reader.spanOf(error) ?? all);
  }
  return graph;
}

/** Both count from 1. */
export function lineAndColumnOf(text: string, offset: number): [line: number, column: number] {
  const lines = text.slice(0, offset).split('\n');
  return [lines.length, (lines.at(-1)?.length ?? 0) + 1];
}

function statementsOf(text: string): AnyNode[] {
  try {
    return parse(text, { ecmaVersion: 2016 }).body.filter(({ type }) => type !== 'EmptyStatement');
  } catch (error) {
    const isTooDeep = error instanceof RangeError || String(error).includes('stack space');
    if (isTooDeep) throw tooDeep({ start: 0, end: text.length });
    throw syntaxMistake(text, (error as { pos?: number }).pos ?? 0);
  }
}

function syntaxMistake(text: string, start: number): ExpressionMistake {
  const [found] = /^(?:[\w.]+|\*\*|\S)/u.exec(text.slice(start)) ?? [];
  if (found) {
    const span = { start, end: start + found.length };
    return new ExpressionMistake(`“${found.slice(0, 24)}” does not belong here`, span);
  }
  const end = text.trimEnd().length;
  const isOpen = text.split('(').length > text.split(')').length;
  const message = isOpen ? 'A bracket is still open' : 'The expression stops short';
  return new ExpressionMistake(message, { start: Math.max(0, end - 1), end });
}

function tooDeep(span: Span): ExpressionMistake {
  return new ExpressionMistake(`A kernel holds at most ${MAX_KERNEL_NODES} nodes`, span);
}

function unknown(kind: string, word: Identifier, known: readonly string[]): ExpressionMistake {
  const name = word.name.slice(0, 24);
  const guess = name.length > 2 && closestName(name, known);
  const advice = guess ? `; the nearest is “${guess}”` : '';
  return new ExpressionMistake(`There is no ${kind} “${name}”${advice}`, word);
}

/** A source, and the text that it came from. */
type Placed = readonly [source: Source, span: Span];

class Reader {
  readonly #nodes = new Map<string, MathNode>();
  readonly #variables = new Map<string, Source>();
  /** By a node's id, and by that with each of its sockets. */
  readonly #spans = new Map<string, Span>();
  #depth = 0;

  spanOf({ node = '', socket }: KernelMistake): Span | undefined {
    return this.#spans.get(`${node} ${socket}`) ?? this.#spans.get(node);
  }

  graphOf(statements: readonly AnyNode[]): KernelGraph {
    let output: Source | undefined;
    for (const statement of statements) {
      const isLast = statement === statements.at(-1);
      if (statement.type !== 'ExpressionStatement') {
        throw new ExpressionMistake(
          'Each line is name = value, and the last the result',
          statement,
        );
      }
      const { expression } = statement;
      if (expression.type === 'AssignmentExpression' && expression.operator === '=') {
        this.#define(expression.left, expression.right);
        if (isLast) throw new ExpressionMistake('The result must follow this line', statement);
      } else {
        output = this.#read(expression);
        if (!isLast) throw new ExpressionMistake('Only the last line can go unnamed', statement);
        this.#spans.set('', expression);
      }
    }
    return { nodes: [...this.#nodes.values()], ...(output !== undefined && { output }) };
  }

  #define(left: AnyNode, right: AnyNode): void {
    if (left.type !== 'Identifier') throw new ExpressionMistake('A name belongs here', left);
    const { name } = left;
    const reason = this.#variables.has(name) ? `The name “${name}” is taken` : whyNotName(name);
    if (reason) throw new ExpressionMistake(reason, left);
    const value = this.#read(right);
    const source = typeof value === 'number' ? this.#add('number', right, [[value, right]]) : value;
    const node = this.#nodes.get(source);
    if (node?.inputs && node.name === undefined) this.#nodes.set(source, { ...node, name });
    this.#variables.set(name, source);
  }

  #add(type: string, span: Span, args: readonly Placed[]): string {
    if (this.#nodes.size >= MAX_KERNEL_NODES) throw tooDeep(span);
    const id = args.length === 0 ? type : `${type}-${this.#nodes.size + 1}`;
    const sockets = OPERATIONS.get(type)?.inputs ?? [];
    const inputs = args.map(([source, at], index) => {
      const socket = sockets[index]?.name ?? '';
      this.#spans.set(`${id} ${socket}`, at);
      return [socket, source] as const;
    });
    this.#spans.set(id, span);
    this.#nodes.set(id, {
      id,
      type,
      ...(args.length > 0 && { inputs: Object.fromEntries(inputs) }),
    });
    return id;
  }

  #apply(type: string, span: Span, args: readonly AnyNode[]): string {
    return this.#add(
      type,
      span,
      args.map((arg) => [this.#read(arg), arg]),
    );
  }

  #read(tree: AnyNode): Source {
    if (++this.#depth > 2 * MAX_KERNEL_NODES) throw tooDeep(tree);
    const source = this.#readAnew(tree);
    this.#depth--;
    return source;
  }

  #readAnew(tree: AnyNode): Source {
    if (tree.type === 'Literal' && typeof tree.value === 'number') return tree.value;
    if (tree.type === 'Identifier') return this.#variable(tree);
    if (tree.type === 'CallExpression') return this.#call(tree);
    if (tree.type === 'MemberExpression') return this.#parts(tree);
    if (tree.type === 'ConditionalExpression') {
      return this.#apply('choose', tree, [tree.test, tree.consequent, tree.alternate]);
    }
    if (tree.type === 'UnaryExpression' && (tree.operator === '-' || tree.operator === '+')) {
      const value = this.#read(tree.argument);
      if (tree.operator === '+') return value;
      return typeof value === 'number' ? 0 - value : this.#add('negate', tree, [[value, tree]]);
    }
    if (tree.type === 'BinaryExpression' || tree.type === 'LogicalExpression') {
      const type = BINARY.get(tree.operator);
      if (type) return this.#apply(type, tree, [tree.left, tree.right]);
      const advice = tree.operator === '^' ? '; a power is written **' : '';
      const between = { start: tree.left.end, end: tree.right.start };
      throw new ExpressionMistake(`Kernels have no ${tree.operator}${advice}`, between);
    }
    throw new ExpressionMistake('A kernel is made of numbers, names and functions', tree);
  }

  #variable(word: Identifier): Source {
    const { name } = word;
    const defined = this.#variables.get(name);
    if (defined !== undefined) return defined;
    const { type, part } = SHORTHANDS.get(name) ?? { type: name };
    if (!VARIABLES.includes(type)) {
      throw unknown('name', word, [...this.#variables.keys(), ...VARIABLES, ...SHORTHANDS.keys()]);
    }
    if (!this.#nodes.has(type)) this.#add(type, word, []);
    return part ? `${type}.${part}` : type;
  }

  #call(tree: CallExpression): Source {
    const { callee, arguments: args } = tree;
    if (callee.type !== 'Identifier') {
      throw new ExpressionMistake('This is not a function, so a * or a ; must follow it', callee);
    }
    const operation = FUNCTIONS.includes(callee.name) ? OPERATIONS.get(callee.name) : undefined;
    if (!operation) throw unknown('function', callee, FUNCTIONS);
    const { inputs, required = inputs.length } = operation;
    if (args.length < required || args.length > inputs.length) {
      const form = `${callee.name}(${inputs.map(({ name }) => name).join(', ')})`;
      throw new ExpressionMistake(`This is written ${form}`, args[inputs.length] ?? tree);
    }
    return this.#apply(callee.name, tree, args);
  }

  /** `.x`, or two or three such letters in any order. */
  #parts(tree: MemberExpression): Source {
    const { object, property, computed } = tree;
    const letters = property.type === 'Identifier' && !computed ? property.name.split('') : [];
    if (letters.length === 0 || letters.length > 3 || letters.some((at) => partIndexOf(at) < 0)) {
      throw new ExpressionMistake('The parts of a vector are x, y, z, or r, g, b', property);
    }
    const whole = this.#read(object);
    const isNumber = typeof whole === 'number' || endOf(whole).part !== undefined;
    const parts = letters.map((at): Placed => [isNumber ? whole : `${whole}.${at}`, property]);
    const [first] = parts;
    return first && parts.length === 1 ? first[0] : this.#add(`vec${parts.length}`, tree, parts);
  }
}
