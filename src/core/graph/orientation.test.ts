import { describe, expect, it } from 'vitest';
import { largestDifference, raster } from '../../../testing/raster.ts';
import { graphOf, render } from '../../../testing/render.ts';
import { correlationOf } from '../../../testing/statistics.ts';

const photo = raster(120, 120, () => [0.1, 0.1, 0.1, 1]);
const WORDS = { text: 'Fj7', size: 50 };

const flip = (direction) => ({ type: 'flip', params: { direction } });
const rotate = (angle) => ({ type: 'rotate', params: { angle } });

/** Each step reads the one before, and the first the photo. */
function shown(steps, sideNodes = [], picture = photo) {
  const chain = steps.map((step, at) => ({
    ...step,
    id: `${at + 1}`,
    inputs: { image: `${at}`, ...step.inputs },
  }));
  return render(graphOf({ 0: picture }, [...sideNodes, ...chain]));
}

const over = (params) => ({ type: 'text', params: { ...WORDS, over: true, ...params } });

describe.each([
  [[flip('horizontal')]],
  [[flip('vertical')]],
  [[flip('both')]],
  [[rotate(90)]],
  [[rotate(-90), flip('horizontal')]],
  [[flip('vertical'), rotate(90), { ...flip('horizontal'), bypass: true }]],
])('under %j', (framing) => {
  it('upright text reads as it does on a photo that is left alone', async () => {
    const framed = await shown([over({ upright: true }), ...framing]);
    expect(largestDifference(framed, await shown([over()]))).toBeLessThan(0.5);
  });

  it('other text goes with the photo', async () => {
    const framed = await shown([over(), ...framing]);
    expect(largestDifference(framed, await shown([over()]))).toBeGreaterThan(100);
  });
});

it('upright text reads correctly as a layer, and as glass', async () => {
  const words = { id: 'words', type: 'text', inputs: { image: '0' } };
  const layer = { type: 'blend', params: { swap: true }, inputs: { background: 'words' } };
  const layered = (upright, ...framing) =>
    shown([layer, ...framing], [{ ...words, params: { ...WORDS, upright } }]);
  const [flipped, plain] = [await layered(true, flip('horizontal')), await layered(false)];
  expect(largestDifference(plain, photo)).toBeGreaterThan(100);
  expect(largestDifference(flipped, plain)).toBeLessThan(0.5);

  const glass = (upright) => ({
    type: 'refracted-text',
    params: { ...WORDS, shine: 0, upright },
  });
  const ramp = raster(120, 120, (_, y) => [y / 120]);
  const through = (...steps) => shown(steps, [], ramp);
  const unflipped = await through(glass(false));
  expect(largestDifference(await through(glass(true), flip('horizontal')), unflipped)).toBeLessThan(
    0.5,
  );
  expect(
    largestDifference(await through(glass(false), flip('horizontal')), unflipped),
  ).toBeGreaterThan(20);
});

it('upright text stays level on a photo that is straightened', async () => {
  const tilted = { type: 'transform', params: { angle: 20 } };
  const [level, plain] = [await shown([over({ upright: true }), tilted]), await shown([over()])];
  const middle = ({ data }) => [...data].filter((_, at) => at % 4 === 0).slice(120 * 40, 120 * 80);
  expect(correlationOf(middle(level), middle(plain))).toBeGreaterThan(0.95);
});
