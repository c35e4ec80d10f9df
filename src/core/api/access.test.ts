import { expect, test } from 'vitest';
import { z } from 'zod';
import { documentSchema } from '../document/schema.ts';
import { exempt, fieldsOf, openedPath, readableDocument, valuesAt } from './access.ts';
import { METHODS } from './index.ts';

/** Nothing of these types can hold a path. */
const CLOSED_TYPES = ['boolean', 'enum', 'literal', 'number', 'undefined'];
/** Arguments that are ids, bytes, points or names of gear in every call that has them. */
const NOT_PATHS =
  'batch bytes fingerprint job jpeg lane lens make model node output pixels point'.split(' ');

function unmarkedIn(args) {
  return fieldsOf(args)
    .filter(({ access, schema }) => !access && !CLOSED_TYPES.includes(schema.def.type))
    .filter(({ keys }) => !NOT_PATHS.includes(keys.at(-1)))
    .map(({ keys }) => keys.join('.'));
}

test.each(Object.keys(METHODS))('%s marks each argument that could name a file', (name) => {
  expect(unmarkedIn(METHODS[name].args)).toEqual([]);
});

test('an unmarked argument is found, whatever it is called and however it is wrapped', () => {
  const args = z.strictObject({
    sidecar: z.string().optional(),
    layers: z.array(z.object({ from: z.string(), opacity: z.number() })),
    // A mark does not count where `dispatch` would not reach it.
    either: z.union([openedPath, z.number()]),
    title: exempt(z.string(), 'It is only shown.'),
    document: readableDocument,
  });
  expect(unmarkedIn(args)).toEqual(['sidecar', 'layers.*.from', 'either']);
  expect(unmarkedIn(z.object({ document: documentSchema }))).toContain('document.nodes.*.params');
});

test('a field gives every value in a list, and none where it is left out', () => {
  const [{ keys }] = fieldsOf(z.object({ files: z.array(z.object({ path: openedPath })) }));
  expect(valuesAt({ files: [{ path: 'a' }, {}, { path: 'b' }] }, keys)).toEqual(['a', 'b']);
  expect(valuesAt({}, keys)).toEqual([]);
});
