// The library is called from plain JavaScript too, where no compiler has checked what it is given.

import { inspect } from 'node:util';
import { CLIP_FORMAT_NAMES } from '../core/clip.ts';
import { PROFILE_NAMES } from '../core/color/spaces.ts';
import { alternatives, TintypeError } from '../core/errors.ts';
import { FORMAT_NAMES, METADATA_CHOICES } from '../core/export-options.ts';
import { ALIGN_MODELS, MAX_FRAMES, MODE_CHOICES, STACK_CROPS } from '../core/stack/settings.ts';
import type { FrameFile } from '../core/graph/stack-document.ts';

interface Rule {
  /** Follows "it must be". */
  readonly expectation: string;
  readonly holds: (value: unknown) => boolean;
}

type Rules = Readonly<Record<string, Rule>>;

const MAX_SHOWN_LENGTH = 60;

function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function oneOf(choices: readonly unknown[]): Rule {
  const expectation = alternatives(choices.map(shown));
  return { expectation, holds: (value) => choices.includes(value) };
}

function numberThat(expectation: string, holds: (value: number) => boolean): Rule {
  return { expectation, holds: (value) => typeof value === 'number' && holds(value) };
}

function wholeNumber(min: number, max: number): Rule {
  const holds = (value: number): boolean => Number.isInteger(value) && value >= min && value <= max;
  return numberThat(`a whole number from ${min} to ${max}`, holds);
}

const flag = oneOf([true, false]);
const depth = oneOf([8, 16, 32]);
const profile = oneOf(PROFILE_NAMES);
const nodeId: Rule = { expectation: "a node's id", holds: (value) => typeof value === 'string' };

const path: Rule = {
  expectation: "a file's path, as a string",
  holds: (value) => typeof value === 'string' && value !== '' && !value.includes('\0'),
};

const region: Rule = {
  expectation: 'an x and a y, with a width and a height above 0',
  holds: (value) =>
    isObject(value) &&
    [value['x'], value['y']].every(Number.isFinite) &&
    [value['width'], value['height']].every((side) => typeof side === 'number' && side > 0),
};

const frame: Rule = {
  expectation: "a file's path, or an object with a path",
  holds: (value) => path.holds(isObject(value) ? value['path'] : value),
};

const signal: Rule = {
  expectation: 'an AbortSignal',
  holds: (value) => isObject(value) && typeof value['throwIfAborted'] === 'function',
};

const job: Rules = {
  signal,
  onProgress: { expectation: 'a function', holds: (value) => typeof value === 'function' },
};

const exporting: Rules = {
  ...job,
  format: oneOf(FORMAT_NAMES),
  depth,
  profile,
  quality: wholeNumber(1, 100),
  longEdge: numberThat('1 or more', (value) => value >= 1),
  metadata: oneOf(METADATA_CHOICES),
  hdr: flag,
  force: flag,
};

const OPTIONS = {
  engine: {
    backend: oneOf(['auto', 'metal', 'cpu']),
    cacheBytes: numberThat('0 or more', (value) => value >= 0),
  },
  render: {
    output: nodeId,
    scale: numberThat('above 0 and at most 1', (value) => value > 0 && value <= 1),
    region,
    profile,
    depth,
    hdr: flag,
    lenient: flag,
  },
  job,
  write: { signal, force: flag },
  export: exporting,
  clip: {
    ...exporting,
    format: oneOf(CLIP_FORMAT_NAMES),
    quality: numberThat('from 1 to 100', (value) => value >= 1 && value <= 100),
  },
  stack: {
    ...exporting,
    mode: oneOf(MODE_CHOICES),
    align: oneOf(ALIGN_MODELS),
    crop: oneOf(STACK_CROPS),
    reference: wholeNumber(0, MAX_FRAMES),
  },
} satisfies Record<string, Rules>;

/** The options, less any that are null, which JSON has for absent. Unknown names are let through. */
export function checkOptions<Options extends object>(
  kind: keyof typeof OPTIONS,
  options: Options,
): Options {
  check('set of options', options, { expectation: 'an object', holds: isObject });
  const checked = { ...options } as Record<string, unknown>;
  for (const [name, rule] of Object.entries<Rule>(OPTIONS[kind])) {
    if (checked[name] === undefined || checked[name] === null) delete checked[name];
    else check(name, checked[name], rule);
  }
  return checked as Options;
}

export function checkPath(value: string): void {
  check('path', value, path);
}

export function checkNodeId(value: string): void {
  check('node', value, nodeId);
}

export function checkFrames(frames: readonly FrameFile[]): void {
  check('list of frames', frames, { expectation: 'an array', holds: Array.isArray });
  for (const [index, each] of frames.entries()) check(`frame at index ${index}`, each, frame);
}

function check(name: string, value: unknown, { expectation, holds }: Rule): void {
  if (holds(value)) return;
  throw new TintypeError(`The ${name} is ${shown(value)}, but it must be ${expectation}.`);
}

function shown(value: unknown): string {
  const text =
    typeof value === 'string'
      ? JSON.stringify(value)
      : inspect(value, { depth: 0, breakLength: Infinity });
  return text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH - 1)}…` : text;
}
