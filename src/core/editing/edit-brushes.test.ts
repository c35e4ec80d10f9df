import fc from 'fast-check';
import { expect, test } from 'vitest';
import { raster } from '../../../testing/raster.ts';
import { graphOf, render } from '../../../testing/render.ts';
import { strokesOf } from '../filters/mask/strokes.ts';
import { brushInPlaceOf, brushOver, isInverted, type BrushInDocument } from './edit-brushes.ts';
import {
  addMask,
  invertMask,
  maskOf,
  refineMask,
  removeMask,
  replaceBaseMask,
} from './edit-masks.ts';
import { findNode, updateNodes, withBypass, withParams } from '../graph/edit-nodes.ts';
import type { TintypeDocument } from '../document/schema.ts';

const { document: bare, pictures } = graphOf({ photo: raster(40, 8, () => [0.2]) }, [
  { id: 'exposure', type: 'exposure', inputs: { image: 'photo' } },
]);
const masked = { ids: ['exposure'], socket: 'mask' };
const RIGHT_HALF = { type: 'linear-mask', params: { start: [0.49, 0], end: [0.51, 0] } };
const LEFT_HALF = {
  type: 'band-mask',
  params: { center: [0.25, 0], angle: 90, inner: 9, outer: 10, invert: true },
};
const SPOTS = [0.125, 0.375, 0.625, 0.875];
const dabAt = (x: number) => ({ points: [[x, 0.5]], size: 0.2, feather: 0, flow: 1 });
const half = addMask(bare, masked, RIGHT_HALF);

/** Where the adjustment acts, at each of the spots. */
async function coverageOf(document: TintypeDocument): Promise<number[]> {
  const output = maskOf(document, masked)!.id;
  const { width, data } = await render({ document: { ...document, output }, pictures });
  return SPOTS.map((x) => Math.round(100 * data[4 * (4 * width + x * width)]!) / 100 + 0);
}

function dab({ document, id }: BrushInDocument, spot: number, erase: boolean): TintypeDocument {
  return updateNodes(document, [id], (brush) => {
    const stroke = { ...dabAt(SPOTS[spot]!), erase: erase !== isInverted(document, brush) };
    return withParams(brush, { strokes: [...strokesOf(brush), stroke] });
  });
}

const BRUSH = { type: 'brush-mask', params: { strokes: [dabAt(0.375), dabAt(0.625)] } };
const anyMask = fc
  .array(
    fc.constantFrom<(document: TintypeDocument) => TintypeDocument>(
      ...[RIGHT_HALF, BRUSH].flatMap((mask) =>
        (['add', 'subtract', 'intersect'] as const).map(
          (how) => (document: TintypeDocument) => addMask(document, masked, mask, how),
        ),
      ),
      (document) => invertMask(document, masked),
      (document) => refineMask(document, masked),
      (document) => dab(brushOver(document, masked), 3, true),
    ),
    { maxLength: 4 },
  )
  .map((steps) => steps.reduce((document, step) => step(document), half));

test('on any mask, paint adds and erase takes away, there and nowhere else', () =>
  fc.assert(
    fc.asyncProperty(anyMask, fc.nat(3), fc.boolean(), async (document, spot, erase) => {
      const expected = (await coverageOf(document)).with(spot, erase ? 0 : 1);
      expect(await coverageOf(dab(brushOver(document, masked), spot, erase))).toEqual(expected);
    }),
    { seed: 1, numRuns: 60 },
  ));

test('a brush that was added to a shape erases the shape too', async () => {
  const joined = addMask(half, masked, BRUSH);
  expect(await coverageOf(joined)).toEqual([0, 1, 1, 1]);
  expect(await coverageOf(dab(brushInPlaceOf(joined, 'brush-mask'), 3, true))).toEqual([
    0, 1, 1, 0,
  ]);
});

test('a brush that is narrowed or refined goes on painting within that', () => {
  const narrowed = refineMask(addMask(half, masked, BRUSH, 'intersect'), masked);
  expect(brushInPlaceOf(narrowed, 'brush-mask')).toEqual({ document: narrowed, id: 'brush-mask' });
});

test('what a brush took away stays away once the shape is removed, and what it added stays', async () => {
  const without = (document: TintypeDocument) => coverageOf(removeMask(document, 'linear-mask'));
  expect(await without(dab(brushOver(half, masked), 3, true))).toEqual([1, 1, 1, 0]);
  expect(await without(dab(brushOver(half, masked), 0, false))).toEqual([1, 0, 0, 0]);
  expect(await without(addMask(half, masked, BRUSH, 'subtract'))).toEqual([1, 0, 0, 1]);
});

test('another shape keeps the painting over it', async () => {
  const changed = (document: TintypeDocument) => replaceBaseMask(document, masked, LEFT_HALF);
  const erased = changed(dab(brushOver(half, masked), 0, true));
  expect(await coverageOf(erased)).toEqual([0, 1, 0, 0]);
  expect(findNode(erased, 'linear-mask')).toBeUndefined();
  expect(await coverageOf(changed(addMask(bare, masked, BRUSH)))).toEqual([1, 1, 1, 0]);
});

test('a brush that is switched off leaves the mask under it', async () => {
  const painted = dab(brushOver(half, masked), 0, false);
  const off = updateNodes(painted, ['brush-mask'], (node) => withBypass(node, true));
  expect(await coverageOf(off)).toEqual([0, 0, 1, 1]);
});
