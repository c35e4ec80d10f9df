import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_NODES, type TintypeDocument } from '../../../core/document/schema.ts';
import { addAdjustment, appendFilter } from '../../../core/editing/edit-adjustments.ts';
import { mainChain } from '../../../core/editing/edit-chain.ts';
import { addSteps } from '../../../core/editing/edit-steps.ts';
import { connect, insertAfter, whyNotWire, wiresOf } from '../../../core/editing/edit-wires.ts';
import type { Point } from '../../../core/geometry.ts';
import { addNode, freshId } from '../../../core/graph/edit-nodes.ts';
import { nodesById } from '../../../core/graph/graph.ts';
import { LOOKS } from '../../../core/looks/index.ts';
import { neighborOf, nodeAt } from '../../base/node-layout/free-space.ts';
import { pointsAlong, type Route } from '../../base/node-layout/wire-path.ts';
import { wireFinder } from './hit-tests.ts';
import { layoutOf, pinned } from './layout.ts';
import { routeOf } from './wire-route.ts';

const bare: TintypeDocument = {
  format: 'tintype',
  version: 1,
  nodes: [{ id: 'photo', type: 'source' }],
  output: 'photo',
};
const SIZE = { width: 40, height: 30 };
const chain = ['exposure', 'contrast'].reduce(appendFilter, bare);

const steps = fc.array(
  fc.record({
    kind: fc.constantFrom('masked', 'inserted', 'branch', 'loose'),
    at: fc.nat(),
    pin: fc.boolean(),
  }),
  { maxLength: 12 },
);

function grown(document: TintypeDocument, { kind, at }: { kind: string; at: number }) {
  const after = document.nodes[at % document.nodes.length]!.id;
  const node = { id: freshId(document, 'sharpen'), type: 'sharpen' };
  if (kind === 'masked') return addAdjustment(document, 'variable-blur', SIZE);
  if (kind === 'inserted') return insertAfter(document, after, node);
  return addNode(document, kind === 'branch' ? { ...node, inputs: { image: after } } : node);
}

/** No two are a node's width apart, however long the wire. */
function finelyAlong(route: Route): Point[] {
  return pointsAlong(route).flatMap(([x, y], index, all): Point[] => {
    const [nextX, nextY] = all[index + 1] ?? [x, y];
    return [0, 0.25, 0.5, 0.75].map((t) => [x + t * (nextX - x), y + t * (nextY - y)]);
  });
}

function overlapsIn(document: TintypeDocument) {
  const rects = [...layoutOf(document).values()];
  return rects.filter((a, index) =>
    rects
      .slice(index + 1)
      .some(
        (b) =>
          a.x < b.x + b.width &&
          b.x < a.x + a.width &&
          a.y < b.y + b.height &&
          b.y < a.y + a.height,
      ),
  );
}

test('a new node never lands on another, whether or not places are stored', () => {
  fc.assert(
    fc.property(steps, (all) => {
      let document = chain;
      for (const step of all) {
        document = grown(step.pin ? pinned(document) : document, step);
        expect(overlapsIn(document)).toEqual([]);
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('a tidy graph flows from left to right, with its main chain in one line', () => {
  fc.assert(
    fc.property(steps, (all) => {
      const document = all.reduce(grown, chain);
      const layout = layoutOf(document);
      for (const { from, to } of wiresOf(document)) {
        expect(layout.get(to)!.x).toBeGreaterThan(layout.get(from)!.x + layout.get(from)!.width);
      }
      expect(new Set(mainChain(document).map(({ id }) => layout.get(id)!.y)).size).toBe(1);
      expect(layoutOf(pinned(document))).toEqual(layout);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('in a tidy graph no wire runs behind a node', () => {
  const extras = fc.array(fc.tuple(fc.constantFrom(...LOOKS), fc.nat(), fc.nat()), {
    maxLength: 2,
  });
  fc.assert(
    fc.property(steps, extras, (all, looks) => {
      const document = looks.reduce(
        (graph, [look, from, to]) => {
          const added = addSteps(graph, look.steps, SIZE, { label: look.title, strength: 1 });
          const [start, end] = [from, to].map((at) => added.nodes[at % added.nodes.length]!);
          const wire = { from: start!.id, to: end!.id, socket: 'mask' };
          const fits = end!.type !== 'source' && !whyNotWire(added, wire);
          return fits ? connect(added, wire.from, wire.to, wire.socket) : added;
        },
        all.reduce(grown, chain),
      );
      const layout = layoutOf(document);
      const hidden = wiresOf(document).filter((wire) =>
        finelyAlong(routeOf(layout, wire, nodesById(document))!).some((point) => {
          const under = nodeAt(layout, point);
          return under !== undefined && under !== wire.from && under !== wire.to;
        }),
      );
      expect(hidden).toEqual([]);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('a cycle, a missing output and the longest chain are all laid out', () => {
  const ring = (length: number) =>
    Array.from({ length }, (_, at) => ({
      id: `n${at}`,
      type: 'exposure',
      inputs: { image: `n${(at || length) - 1}` },
    }));
  for (const length of [1, 3, MAX_NODES]) {
    expect(layoutOf({ ...bare, nodes: ring(length) }).size).toBe(length + 1);
  }
});

test('only a node that nothing reads, and of the right kind, joins the wire under it', () => {
  const { x, y, width } = layoutOf(chain).get('exposure')!;
  const over = [x + width / 2 + 14, y] as const;
  const sharpen = wireFinder(chain, { id: 'new', type: 'sharpen' });
  expect(sharpen(over)).toEqual({ from: 'exposure', to: 'contrast', socket: 'image' });
  expect(sharpen([over[0], y + 100])).toBeUndefined();
  expect(wireFinder(chain, { id: 'new', type: 'radial-mask' })(over)).toBeUndefined();
  expect(wireFinder(chain, chain.nodes[2]!)([x - width / 2, y])).toBeUndefined();
});

test('arrows follow the chain, reach a mask below it, and stop at the ends', () => {
  const masked = grown(chain, { kind: 'masked', at: 0 });
  expect(neighborOf(layoutOf(masked), 'contrast', [1, 0])).toBe('variable-blur');
  expect(neighborOf(layoutOf(masked), 'contrast', [0, 1])).toBe('radial-mask');
  expect(neighborOf(layoutOf(masked), 'variable-blur', [1, 0])).toBeUndefined();
});

test('a wire that skips a node in its row passes under it, in plain sight', () => {
  const document = connect(chain, 'photo', 'contrast', 'mask');
  const layout = layoutOf(document);
  const { x, y, width, height } = layout.get('exposure')!;
  const wire = { from: 'photo', to: 'contrast', socket: 'mask' };
  const points = pointsAlong(routeOf(layout, wire, nodesById(document))!);
  const passing = points.filter(([along]) => along >= x && along <= x + width);
  expect(passing.length).toBeGreaterThan(0);
  expect(Math.min(...passing.map(([, down]) => down))).toBeGreaterThan(y + height);
});

test('a wire that leads back to the left goes round the nodes on its way', () => {
  const behind = {
    id: 'behind',
    type: 'sharpen',
    inputs: { image: 'contrast' },
    position: [0, 130],
  };
  const document = addNode(pinned(chain), behind);
  const layout = layoutOf(document);
  const route = routeOf(
    layout,
    { from: 'contrast', to: 'behind', socket: 'image' },
    nodesById(document),
  );
  const crossed = finelyAlong(route!)
    .slice(1, -4)
    .flatMap((point) => nodeAt(layout, point) ?? []);
  expect(crossed).toEqual([]);
});
