import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDocument, serializeDocument } from './parse.ts';
import { MAX_NODES } from '../document/schema.ts';

const node = { id: 'photo', type: 'source' };
const valid = { format: 'tintype', version: 2, nodes: [node], output: 'photo' };
const changed = (change: object) => JSON.stringify({ ...valid, ...change });

test('what a later release may add is read and saved intact', () => {
  fc.assert(
    fc.property(fc.jsonValue(), fc.string({ unit: 'grapheme' }), (value, label) => {
      const text = changed({
        later: value,
        nodes: [{ ...node, label, later: value, params: { later: value } }],
      });
      expect(JSON.parse(serializeDocument(parseDocument(text, 'a')))).toEqual(JSON.parse(text));
    }),
    { seed: 1 },
  );
});

test.each([
  ['it is empty', ' \n'],
  ['it is not valid JSON at line 3, column 1', '{\n"a": 1,\n}'],
  ['it is not valid JSON at line 2, column 6', '{\n"a": NaN,\n"b": 1}'],
  ['it is not a Tintype document', 'null'],
  ['it is not a Tintype document', '{"name": "a package"}'],
  [
    'it is a version 3 document, which needs a newer Tintype',
    changed({ version: 3, nodes: 'reshaped' }),
  ],
  ['version is missing', changed({ version: undefined })],
  ['nodes must be an array', changed({ nodes: {} })],
  ['nodes[1].type is missing', changed({ nodes: [node, { id: 'b' }] })],
  ['nodes[0].params must be an object', changed({ nodes: [{ ...node, params: 3 }] })],
  [`it has over ${MAX_NODES} nodes`, changed({ nodes: Array(MAX_NODES + 1).fill(node) })],
])('a bad document is refused: %s', (reason, text) => {
  expect(() => parseDocument(text, 'a.tintype')).toThrow(`Cannot open "a.tintype": ${reason}.`);
});

test('a document that stops anywhere short of its end is called cut off', () => {
  const text = changed({ later: [-1.5e-7, true, null, '"\u0001'] });
  for (let length = 1; length < text.length; length++) {
    expect(() => parseDocument(text.slice(0, length), 'a')).toThrow('it is cut off');
  }
});
