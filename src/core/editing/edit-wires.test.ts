import fc from 'fast-check';
import { expect, test } from 'vitest';
import { appendFilter } from './edit-adjustments.ts';
import { mainChain } from './edit-chain.ts';
import { pasteNodes } from './edit-copies.ts';
import { findNode, withLabel } from '../graph/edit-nodes.ts';
import {
  OUTPUT,
  connect,
  detachNode,
  disconnect,
  insertOnWire,
  whyNotWire,
  wiresOf,
} from './edit-wires.ts';
import { nodesOnCycles } from '../graph/graph.ts';
import type { TintypeDocument } from '../document/schema.ts';

const bare: TintypeDocument = {
  format: 'tintype',
  version: 1,
  nodes: [{ id: 'photo', type: 'source' }],
  output: 'photo',
};
const chain = ['exposure', 'contrast', 'saturation'].reduce(appendFilter, bare);
const chainOf = (document: TintypeDocument) => mainChain(document).map(({ id }) => id);

test('a wire is refused exactly when it would make a cycle', () => {
  const id = fc.constantFrom('exposure', 'contrast', 'saturation');
  const wires = fc.array(fc.record({ from: id, to: id, socket: fc.constantFrom('image', 'mask') }));
  fc.assert(
    fc.property(wires, (tried) => {
      let document = chain;
      for (const wire of tried) {
        const wired = connect(document, wire.from, wire.to, wire.socket);
        const refused = whyNotWire(document, wire) !== undefined;
        expect(refused).toBe(nodesOnCycles(wired).size > 0);
        if (!refused) document = wired;
      }
    }),
    { seed: 1 },
  );
});

test('a detached node can be put on any wire, the last one included', () => {
  const detached = detachNode(chain, 'exposure');
  expect(
    wiresOf(detached).map((wire) => chainOf(insertOnWire(detached, 'exposure', wire))),
  ).toEqual([
    ['photo', 'exposure', 'contrast', 'saturation'],
    ['photo', 'contrast', 'exposure', 'saturation'],
    ['photo', 'contrast', 'saturation', 'exposure'],
  ]);
});

test('cutting a wire takes that wire alone, and never the one to the output', () => {
  const masked = connect(chain, 'photo', 'contrast', 'mask');
  expect(disconnect(masked, { from: 'photo', to: 'contrast', socket: 'mask' })).toEqual(chain);
  expect(disconnect(chain, { from: 'saturation', to: OUTPUT, socket: 'image' })).toEqual(chain);
});

test('copies are wired among themselves, and to what the other document has too', () => {
  const { document, ids } = pasteNodes(chain, chain.nodes.slice(1, 3));
  expect(ids).toEqual(['exposure-2', 'contrast-2']);
  expect(chainOf({ ...document, output: 'contrast-2' })).toEqual(['photo', ...ids]);
  expect(chainOf(document)).toEqual(chainOf(chain));

  const elsewhere = pasteNodes(bare, chain.nodes.slice(2, 3)).document;
  expect(findNode(elsewhere, 'contrast')).toEqual({ id: 'contrast', type: 'contrast' });
});

test('a blank name, or the title of the filter, removes a label', () => {
  const node = { id: 'a', type: 'exposure' };
  const named = withLabel(node, ' Lift ');
  expect(named.label).toBe('Lift');
  for (const name of [' ', 'Exposure']) expect(withLabel(named, name)).toStrictEqual(node);
});
