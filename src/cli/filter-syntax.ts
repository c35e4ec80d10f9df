import { resolve } from 'node:path';
import { closestName } from '../core/closest-name.ts';
import { FILTERS, findFilter } from '../core/filters/catalogue.ts';
import { kernel } from '../core/filters/combine/custom-kernel.ts';
import type { FilterDescriptor } from '../core/filters/descriptor.ts';
import { number, type Parameter } from '../core/filters/parameter.ts';
import { isUnset } from '../core/filters/optional.ts';
import { isProcess } from '../core/filters/process.ts';
import { UsageError } from './usage-error.ts';

/** One `-f`. Its values have the right names, but their ranges are not yet checked. */
export interface FilterStep {
  readonly filter: FilterDescriptor;
  readonly params: Readonly<Record<string, unknown>>;
  /** The absolute path of the picture for each socket that was given one. */
  readonly files: Readonly<Record<string, string>>;
}

type Setting = readonly [name: string, value: unknown];

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** A comma ends a value only where another `name=` follows, so file names may hold commas. */
const SEPARATOR = /,(?=\s*[a-z][\w-]*\s*=)/i;
/** A kernel's own sliders are set by name too. Their names and ranges are checked with the kernel. */
const SLIDER = number({ label: 'Slider', default: 0, range: [-Infinity, Infinity], step: 1 });

/** `name`, `name:param=value,socket=@file` or `name:{JSON}`. */
export function parseFilter(text: string): FilterStep {
  const [name, settings = ''] = splitAtFirst(text, ':');
  const filter = filterNamed(name);
  const isJson = settings.startsWith('{');
  const params: Record<string, unknown> = {};
  const files: Record<string, string> = {};
  const sliders: Record<string, unknown> = {};

  for (const [key, value] of isJson ? readJson(name, settings) : readPairs(name, settings)) {
    if ([params, files, sliders].some((given) => Object.hasOwn(given, key))) {
      throw new UsageError(`${name} is given "${key}" twice.`);
    }
    const parameter = Object.hasOwn(filter.params, key) ? filter.params[key] : undefined;
    const isPicture = typeof value === 'string' && /^@./s.test(value);
    if (isPicture && Object.hasOwn(filter.inputs, key)) {
      files[key] = resolve(value.slice(1));
    } else if (parameter) {
      const isText = typeof value === 'string' && (!isJson || parameter.type === 'file');
      params[key] = isText ? readValue(`${name}'s ${key}`, parameter, value) : value;
    } else if (filter === kernel && !Object.hasOwn(filter.inputs, key)) {
      sliders[key] = readValue(`${name}'s slider ${key}`, SLIDER, String(value));
    } else if (!Object.hasOwn(filter.inputs, key)) {
      const guess = closestName(key, [
        ...Object.keys(filter.params),
        ...Object.keys(filter.inputs),
      ]);
      const advice = guess ? `did you mean "${guess}"?` : `"tintype filters ${name}" lists them.`;
      throw new UsageError(`${name} has no parameter "${key}"; ${advice}`);
    } else {
      throw new UsageError(`${name}'s ${key} takes a picture, as in ${key}=@file.png.`);
    }
  }
  if (Object.keys(sliders).length > 0) params['values'] = Object.assign(sliders, params['values']);
  return { filter, params, files };
}

export function filterNamed(name: string): FilterDescriptor {
  const filter = findFilter(name);
  if (filter) return filter;
  const names = FILTERS.map((known) => known.name);
  const guess = closestName(name, names) ?? names.find((known) => known.split('-').includes(name));
  const advice = guess ? `did you mean "${guess}"?` : '"tintype filters" lists them.';
  throw new UsageError(`There is no filter "${name}"; ${advice}`);
}

/** A parameter's default as it would be typed after `param=`. */
export function formatDefault(parameter: Parameter): string {
  const { type, default: value } = parameter;
  if (isUnset(parameter, value)) return 'none';
  if (type === 'structure') return JSON.stringify(value);
  return type === 'point' ? value.join('/') : String(value);
}

function readJson(filter: string, text: string): Setting[] {
  try {
    return Object.entries(JSON.parse(text));
  } catch {
    throw new UsageError(
      `${filter}'s parameters are not valid JSON; the shell may need them in single quotes.`,
    );
  }
}

function readPairs(filter: string, text: string): Setting[] {
  if (text === '') return [];
  return text.split(SEPARATOR).map((pair) => {
    const [key, value] = splitAtFirst(pair, '=');
    if (value !== undefined) return [key, value];
    throw new UsageError(`${filter} takes param=value, not "${pair}".`);
  });
}

function readValue(subject: string, parameter: Parameter, text: string): unknown {
  const refusal = (expected: string): UsageError =>
    new UsageError(`${subject} must be ${expected}, not "${text}".`);

  if (text === 'none' && isUnset(parameter, parameter.default)) return parameter.default;
  switch (parameter.type) {
    case 'number':
      if (NUMBER.test(text)) return Number(text);
      throw refusal('a number');
    case 'point': {
      const parts = text.split('/');
      if (parts.length === 2 && parts.every((part) => NUMBER.test(part))) return parts.map(Number);
      throw refusal('a point such as 0.5/0.4');
    }
    case 'boolean':
      if (text === 'true' || text === 'false') return text === 'true';
      throw refusal('true or false');
    case 'structure':
      try {
        return JSON.parse(text);
      } catch {
        throw refusal(parameter.expectation + (isProcess(parameter) ? '' : ', in JSON'));
      }
    case 'choice':
    case 'color':
    case 'text':
      return text;
    case 'file':
      return text && resolve(text.replace(/^@/, ''));
  }
}

function splitAtFirst(text: string, separator: string): [string, string?] {
  const at = text.indexOf(separator);
  return at < 0 ? [text.trim()] : [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}
