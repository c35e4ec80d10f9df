import { OPERATIONS } from './operations/index.ts';

/** What an expression may say for one part of an input. */
export const SHORTHANDS: ReadonlyMap<string, { readonly type: string; readonly part: string }> =
  new Map([
    ['r', { type: 'color', part: 'r' }],
    ['g', { type: 'color', part: 'g' }],
    ['b', { type: 'color', part: 'b' }],
    ['x', { type: 'position', part: 'x' }],
    ['y', { type: 'position', part: 'y' }],
    ['width', { type: 'size', part: 'x' }],
    ['height', { type: 'size', part: 'y' }],
  ]);

/** The inputs that an expression names as variables. */
export const VARIABLES: readonly string[] = [...OPERATIONS].flatMap(([name, { inputs }]) =>
  inputs.length === 0 ? name : [],
);

/** Such a name, with an underscore after it, can be none of Metal's words or macros. */
const NAME = /^[a-z](?:_?[a-zA-Z\d])*$/;
const MAX_NAME = 24;

/** Those that the expression's parser would not take for a variable. */
const KEYWORDS =
  /^(?:break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|import|in|instanceof|let|new|null|return|super|switch|this|throw|true|try|typeof|var|void|while|with)$/;

/** Why a node cannot be called this, if it cannot. */
export function whyNotName(name: string): string | undefined {
  if (name.length > MAX_NAME || !NAME.test(name)) {
    return `A name is up to ${MAX_NAME} letters and digits, and starts with a small letter`;
  }
  const taken = SHORTHANDS.has(name) || VARIABLES.includes(name) || KEYWORDS.test(name);
  return taken ? `The name “${name}” has a meaning already` : undefined;
}

/** From "Tile size" to `tileSize`. */
export function nameOfLabel(label: string): string {
  const joined = label.trim().replaceAll(/\s+(.)/g, (_, initial: string) => initial.toUpperCase());
  return joined.charAt(0).toLowerCase() + joined.slice(1);
}

/** From `tileSize` or `tile_size` to "Tile size". */
export function labelOfName(name: string): string {
  const words = name.replaceAll(/_|(?<=[a-z])(?=[A-Z\d])/g, ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
