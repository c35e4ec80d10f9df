import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDocument, serializeDocument } from './parse.ts';
import { MAX_NODES } from './schema.ts';

const node = { id: 'photo', type: 'source' };
const valid = { format: 'tintype', version: 1, nodes: [node], output: 'photo' };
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
  ['it is cut off', changed({}).slice(0, -12)],
  ['it is not valid JSON at line 3, column 1', '{\n"a": 1,\n}'],
  ['it is not a Tintype document', 'null'],
  ['it is not a Tintype document', '{"name": "a package"}'],
  [
    'it is a version 2 document, which needs a newer Tintype',
    changed({ version: 2, nodes: 'reshaped' }),
  ],
  ['version is missing', changed({ version: undefined })],
  ['nodes must be an array', changed({ nodes: {} })],
  ['nodes[1].type is missing', changed({ nodes: [node, { id: 'b' }] })],
  ['nodes[0].params must be an object', changed({ nodes: [{ ...node, params: 3 }] })],
  [`it has over ${MAX_NODES} nodes`, changed({ nodes: Array(MAX_NODES + 1).fill(node) })],
])('a bad document is refused: %s', (reason, text) => {
  expect(() => parseDocument(text, 'a.tintype')).toThrow(`Cannot open "a.tintype": ${reason}.`);
});
