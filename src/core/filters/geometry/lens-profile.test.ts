import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { askLensfun, hasLensfun } from '../../../../testing/lensfun.ts';
import { largestStray, originOf, positions } from '../../../../testing/positions.ts';
import {
  channelOf,
  cropped,
  largestDifference,
  noise,
  pixelAt,
  raster,
  type Raster,
} from '../../../../testing/raster.ts';
import { graphOf, render } from '../../../../testing/render.ts';
import { profileOf } from '../../../engine/lenses/calibrate.ts';
import { parseLensDatabase } from '../../../engine/lenses/lensfun-xml.ts';
import type { GraphNode } from '../../document/schema.ts';
import type { Point } from '../../geometry.ts';
import type { LensProfile } from '../../lens/profile.ts';
import { LENS } from './lens-profile.ts';

type Step = Pick<GraphNode, 'type' | 'params'>;

/** The steps in turn, on a photo whose lens has this profile. */
function develop(photo: Raster, profile: LensProfile, steps: readonly Step[]): Promise<Raster> {
  const nodes = steps.map((step, at) => ({
    ...step,
    id: `${at}`,
    inputs: { image: at ? `${at - 1}` : 'photo' },
  }));
  const found = { profile, corrected: [], unmeasured: [], notices: [] };
  return render({
    ...graphOf({ photo }, nodes),
    providers: [{ kind: LENS, make: async () => found }],
  });
}

const correct = (params: GraphNode['params'] = {}): Step => ({ type: 'lens-profile', params });

/** Its corners are 100 pixels from its centre. */
const PHOTO = positions(160, 120);
const GREY = raster(160, 120, () => [0.2]);
const BARREL = { distortion: [1, 0, -0.1] };
const ALL = { ...BARREL, fringes: { red: [1.01], blue: [0.99] }, vignetting: [1, 0, -0.75] };

test.each([1, 0.5])(
  'at %f of its distortion, each point comes from where the polynomial says',
  async (distortion) => {
    const result = await develop(PHOTO, BARREL, [correct({ distortion, fill: false })]);
    const origin = (x: number, y: number): Point => {
      const factor = 1 - 0.1 * distortion * (Math.hypot(x - 80, y - 60) / 100) ** 2;
      return [80 + (x - 80) * factor, 60 + (y - 60) * factor];
    };
    expect(largestStray(result, origin)).toBeLessThan(0.01);
  },
);

test('vignetting is undone in linear light, and weakened in stops', async () => {
  const falloff = (x: number, y: number): number =>
    1 - 0.75 * (Math.hypot(x - 79.5, y - 59.5) / 100) ** 2;
  const photo = raster(160, 120, (x, y) => [0.2 * falloff(x, y)]);
  const profile = { vignetting: ALL.vignetting };
  expect(largestDifference(await develop(photo, profile, [correct()]), GREY)).toBeLessThan(0.01);
  const half = await develop(photo, profile, [correct({ vignetting: 0.5 })]);
  expect(pixelAt(half, 0, 0)[0]).toBeCloseTo(0.2 * Math.sqrt(falloff(0, 0)), 4);
});

test('red and blue each come from their own radius, and green stays', async () => {
  const result = await develop(PHOTO, { fringes: ALL.fringes }, [correct()]);
  const [red, green, blue] = originOf(result, 140, 20);
  expect(red).toBeCloseTo(80 + 60.5 * 1.01, 2);
  expect(green).toBeCloseTo(20.5, 3);
  expect(blue).toBeCloseTo(80 + 60.5 * 0.99, 2);
});

test('fringes are left to remove-fringes where it is at work, before or after', async () => {
  const measuring = { type: 'remove-fringes' };
  for (const steps of [
    [correct(), measuring],
    [measuring, correct()],
  ]) {
    expect(
      largestDifference(await develop(PHOTO, { fringes: ALL.fringes }, steps), PHOTO),
    ).toBeLessThan(0.001);
  }
  const resting = [correct(), { ...measuring, params: { amount: 0 } }];
  expect(
    largestDifference(await develop(PHOTO, { fringes: ALL.fringes }, resting), PHOTO),
  ).toBeGreaterThan(1);
});

test('it fills the frame, and gives up no more of the photo than it must', async () => {
  const term = fc.double({ min: -0.06, max: 0.06, noNaN: true });
  await fc.assert(
    fc.asyncProperty(term, term, term, async (c, b, a) => {
      const result = await develop(PHOTO, { distortion: [1 - a - b - c, c, b, a] }, [correct()]);
      const [xs, ys] = [0, 1].map((channel) => channelOf(result, channel).map((at) => 256 * at));
      const margin = Math.min(
        ...xs!.map((x) => Math.min(x, 160 - x)),
        ...ys!.map((y) => Math.min(y, 120 - y)),
      );
      expect(margin).toBeLessThan(0.8);
      // Beyond the photo's edge, neighbours would repeat the same pixel.
      for (let x = 0; x < 160; x++)
        expect(originOf(result, x, 1)[1] - originOf(result, x, 0)[1]).toBeGreaterThan(0.3);
      for (let y = 0; y < 120; y++)
        expect(originOf(result, 1, y)[0] - originOf(result, 0, y)[0]).toBeGreaterThan(0.3);
    }),
    { numRuns: 12, seed: 1 },
  );
});

test('without filling, what the lens did not see is transparent', async () => {
  const result = await develop(GREY, { distortion: [1, 0, 0.1] }, [correct({ fill: false })]);
  expect([pixelAt(result, 0, 0)[3], pixelAt(result, 80, 60)[3]]).toEqual([0, 1]);
});

test('after a crop and a turn, it still works about the lens’s axis', async () => {
  const framing = [
    { type: 'crop', params: { x: 0.375, width: 0.625, height: 0.75 } },
    { type: 'rotate', params: { angle: 90 } },
  ];
  const lens = correct({ fill: false });
  const [first, last] = await Promise.all([
    develop(PHOTO, ALL, [lens, ...framing]),
    develop(PHOTO, ALL, [...framing, lens]),
  ]);
  const inner = { x: 5, y: 5, width: 80, height: 90 };
  expect(largestDifference(cropped(first, inner), cropped(last, inner))).toBeLessThan(0.05);
});

test('a depth map is moved with the photo, and not brightened', async () => {
  const photo = noise(160, 120, { high: 0.5 });
  const steps = [correct(), { type: 'depth-mask' }];
  const [whole, bent, plain] = await Promise.all(
    [ALL, BARREL, {}].map((profile) => develop(photo, profile, steps)),
  );
  expect(largestDifference(whole!, bent!)).toBe(0);
  expect(largestDifference(whole!, plain!)).toBeGreaterThan(10);
});

describe.skipIf(!hasLensfun)('beside Lensfun’s own library', () => {
  const at = (focalLengths: number[], tag: (focal: number) => string): string =>
    focalLengths.map((focal) => `<${tag(focal)} focal="${focal}"/>`).join('');
  const zoom = [18, 24, 35, 55];
  const vignetting = [4, 8].map((aperture) =>
    at(
      zoom,
      (f) =>
        `vignetting model="pa" aperture="${aperture}" distance="10" k1="${-40 / f / aperture}" k2="0.1" k3="-0.08"`,
    ),
  );
  const LENSES = {
    ptlens: at(
      zoom,
      (f) => `distortion model="ptlens" a="${0.4 / f}" b="${0.03 - 2 / f}" c="0.01"`,
    ),
    poly3: at(zoom, (f) => `distortion model="poly3" k1="${0.03 - 1.5 / f}"`),
    poly5: at(zoom, (f) => `distortion model="poly5" k1="${-1.5 / f}" k2="0.008"`),
    'linear fringes': at(zoom, (f) => `tca model="linear" kr="${1 + 0.2 / f}" kb="0.992"`),
    'poly3 fringes': at(
      zoom,
      (f) => `tca model="poly3" vr="1.004" br="${0.1 / f}" vb="0.998" cb="-0.003"`,
    ),
    vignetting: vignetting.join(''),
  };
  const cases = [
    ...Object.entries(LENSES).map(([name, calibration]) => ({
      name,
      calibration,
      type: 'rectilinear',
    })),
    ...['fisheye', 'equisolid', 'stereographic'].map((type) => ({
      name: type,
      calibration: LENSES.poly3,
      type,
    })),
  ];

  test.each(cases)(
    '$name, between calibrations, upright on a smaller sensor of another shape',
    async ({ name, calibration, type }) => {
      const xml = `<lens><maker>A</maker><model>A 18-55mm f/4</model><mount>A</mount><type>${type}</type>
      <cropfactor>1.5</cropfactor><calibration>${calibration}</calibration></lens>`;
      const [width, height] = [300, 400];
      const setting = { cropFactor: 1.7, focalLength: 28, aperture: 5.6, distance: 10 };
      const pixels: Point[] = [
        [25, 30],
        [150, 20],
        [230, 290],
      ];
      const [expected = []] = askLensfun([{ xml, width, height, pixels, ...setting }]);
      const profile = profileOf(parseLensDatabase(xml).lenses, { ...setting, aspect: 4 / 3 });
      const result = await develop(positions(width, height), profile, [correct({ fill: false })]);
      for (const [index, { red, green, blue, gain }] of expected.entries()) {
        const [x, y] = pixels[index]!;
        const [redX, greenY, blueX] = originOf(result, x, y).map((place) => place / gain - 0.5);
        // Lensfun takes a picture's size from the centres of its outermost pixels.
        const within = name === 'vignetting' ? 0.5 : 0.15;
        for (const miss of [redX! - red[0], greenY! - green[1], blueX! - blue[0]])
          expect(Math.abs(miss)).toBeLessThan(within);
      }
      const { red, gain } = expected[0]!;
      expect(Math.abs(red[0] - 25) + 10 * (gain - 1)).toBeGreaterThan(0.6);
    },
  );
});
