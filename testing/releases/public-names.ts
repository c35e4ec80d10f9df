// The names that programs and documents rely on, as this checkout has them.

import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { METHODS } from '../../src/core/api/index.ts';
import { documentSchema } from '../../src/core/document/schema.ts';
import { captureSchema } from '../../src/core/capture/schema.ts';
import { FILTERS } from '../../src/core/filters/catalogue.ts';
import { LOOKS } from '../../src/core/looks/index.ts';
import { runTintype } from '../run-tintype.ts';

/** What is known of each name. `breaksBetween` says how each fact may change. */
export type PublicNames = Record<string, Facts>;

interface Facts {
  readonly type?: string;
  readonly default?: unknown;
  readonly required?: boolean;
  readonly choices?: readonly unknown[];
  readonly range?: readonly [number, number];
}

export async function publicNames(): Promise<PublicNames> {
  const all = [
    ...filterNames(),
    ...LOOKS.map(({ name }) => [`look ${name}`, {}]),
    ...(await commandNames()),
    ...libraryNames(),
    ...routeNames(),
  ];
  return JSON.parse(JSON.stringify(Object.fromEntries(all)));
}

/** Why something that was written for `released` could fail or change with `now`. */
export function breaksBetween(released: PublicNames, now: PublicNames): string[] {
  const changes = Object.entries(released).flatMap(([name, was]) => {
    const is = now[name];
    if (!is) return `${name} is gone`;
    const narrowed =
      was.range && is.range && (is.range[0] > was.range[0] || is.range[1] < was.range[1]);
    return [
      is.type !== was.type && `${name} has another type`,
      'default' in was &&
        JSON.stringify(is.default) !== JSON.stringify(was.default) &&
        `${name} has another default`,
      is.required && !was.required && `${name} is now required`,
      narrowed && `${name} has a narrower range`,
      ...(was.choices ?? []).map(
        (each) => is.choices?.includes(each) === false && `${name} refuses ${each}`,
      ),
    ].filter(Boolean);
  });
  const demands = Object.keys(now).filter(
    (name) => now[name].required && !(name in released) && name.replace(/ \S+$/, '') in released,
  );
  return [...changes, ...demands.map((name) => `${name} is new, and required`)];
}

function* filterNames() {
  for (const { name, inputs, output, extraOutputs = {}, params } of FILTERS) {
    yield [`filter ${name}`, { type: output }];
    for (const [socket, { type, optional }] of Object.entries(inputs)) {
      yield [`filter ${name} input:${socket}`, { type, required: !optional || undefined }];
    }
    for (const [socket, type] of Object.entries(extraOutputs)) {
      yield [`filter ${name} output:${socket}`, { type }];
    }
    for (const [key, { type, default: value, range, choices }] of Object.entries(params)) {
      yield [`filter ${name} ${key}`, { type, default: value, range, choices }];
    }
  }
}

async function commandNames(words: string[] = []) {
  const command = ['tintype', ...words].join(' ');
  const { stdout } = await runTintype('.', [...words, '--help']);
  const entriesUnder = (heading: string): string[] =>
    (stdout.split(`${heading}:\n`)[1]?.split('\n\n')[0] ?? '').split(/^ {2}(?=\S)/m).slice(1);

  const flags = entriesUnder('Options').flatMap((entry) => {
    const [usage] = entry.split('  ');
    const listed = /\(choices:([^)]*?)(?:default:[^)]*)?\)/.exec(entry)?.[1];
    const choices = listed?.match(/(?<=")[\w-]+(?=")/g);
    const facts = { type: usage.includes('<') ? 'value' : 'switch', choices };
    return usage.match(/(?<!\w)--?[\w-]+/g).map((flag) => [`${command} ${flag}`, facts]);
  });
  const others = entriesUnder('Commands')
    .map((entry) => entry.split(' ')[0])
    .filter((name) => name !== 'help');
  const nested = await Promise.all(others.map((name) => commandNames([name])));
  return [[command, {}], ...flags, ...nested.flat()];
}

/** From the built declarations, which leave out what is marked as internal. */
function* libraryNames() {
  const declared = (file: string): string =>
    readFileSync(new URL(`../../dist/engine/${file}.d.ts`, import.meta.url), 'utf8');

  for (const [, isType, list] of declared('index').matchAll(/export (type )?\{(.*?)\}/gs)) {
    for (const name of list.match(/\w+/g)) yield [`export ${name}`, { type: isType && 'type' }];
  }
  for (const [, name] of declared('engine').matchAll(/^ {4}(?:static |get )?(\w+)\(/gm)) {
    yield [`export Engine ${name}`, {}];
  }
  for (const [, name, body] of (declared('types') + declared('job')).matchAll(
    /export interface (\w+).*?\{(.*?)^\}/gms,
  )) {
    for (const [, key] of body.matchAll(/^ {4}readonly (\w+)/gm))
      yield [`export ${name} ${key}`, {}];
  }
}

function* routeNames() {
  for (const [name, { args }] of Object.entries(METHODS)) {
    yield [`POST api/${name}`, {}];
    yield* argumentNames(`POST api/${name}`, args);
  }
}

/** Documents and captures have the stored files to vouch for them. */
function* argumentNames(owner: string, schema: z.ZodType) {
  // The contract holds marked copies of their schemas, which share these parts with them.
  if (schema.shape?.nodes === documentSchema.shape.nodes || schema.def === captureSchema.def)
    return;
  if ('unwrap' in schema) yield* argumentNames(owner, schema.unwrap());
  for (const [key, field] of Object.entries(schema.shape ?? {})) {
    const { default: value, enum: choices } = z.toJSONSchema(field, {
      io: 'input',
      unrepresentable: 'any',
    });
    const required = !field.safeParse(undefined).success || undefined;
    yield [`${owner} ${key}`, { default: value, choices, required }];
    yield* argumentNames(`${owner} ${key}`, field);
  }
}
