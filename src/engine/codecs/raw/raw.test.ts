import { describe, expect, test } from 'vitest';
import { chromaOf, deltaE, labOf, perPixel } from '../../../../testing/measures.ts';
import { cropped, encode, pixelAt, raster } from '../../../../testing/raster.ts';
import { CHART, fractions, LIGHTS, opcodeList } from '../../../../testing/raw-camera.ts';
import {
  chartDifferences,
  edited,
  openRawStudio,
  withoutCurve,
} from '../../../../testing/raw-studio.ts';
import { useScratchFolder } from '../../../../testing/scratch-folder.ts';
import { photoDocument } from '../../../core/graph/recipe.ts';
import { field } from '../../containers/tiff-directory.ts';
import { decodePicture } from '../decode.ts';
import { openPicture } from '../open-picture.ts';

const scratch = useScratchFolder();
const { shot, render, engine } = await openRawStudio(scratch);

const GREY = [0.18, 0.18, 0.18];
const SCENE = raster(CHART.width, CHART.height, CHART.colorAt);
const sceneLightOf = (path, ...filters) => render(withoutCurve(edited(path, ...filters)));
const codesAt = (picture, x, y) =>
  pixelAt(picture, x, y)
    .slice(0, 3)
    .map((light) => Math.round(255 * encode(light)));
const worstChroma = (picture) => Math.max(...perPixel(picture, (color) => chromaOf(labOf(color))));

describe.each([1, 2])('in process %i', (process) => {
  const develop = (path) => {
    const { nodes, ...rest } = photoDocument(path);
    return render({ ...rest, nodes: [{ ...nodes[0], params: { path, process } }] });
  };

  test.each([1.3, 1.4, 1.7])('a glint of %f leaves mid-grey where it is', async (glint) => {
    const colorAt = (x, y) => (x > 80 && y < 10 ? [glint, glint, glint] : GREY);
    expect(codesAt(await develop(shot({ colorAt })), 30, 60)).toEqual([118, 118, 118]);
  });

  test('a white that is given as a chromaticity is honoured', async () => {
    const fields = [
      [50728, undefined],
      [50729, fractions(LIGHTS.lamp.xy)],
    ];
    expect(codesAt(await develop(shot({ light: 'lamp', fields })), 12, 12)).toEqual([
      118, 118, 118,
    ]);
  });

  test('floats, plain or deflated, open as whole numbers do', async () => {
    const expected = await develop(shot());
    for (const samples of ['floats', 'deflated floats']) {
      const differences = chartDifferences(await develop(shot({ samples })), expected);
      expect(Math.max(...differences), samples).toBeLessThan(0.3);
    }
  });

  test.each([1, 3, 6, 7, 8])('the default crop is made, at orientation %i', async (orientation) => {
    const isInside = (x, y) => x > 10 && x < 74 && y > 4 && y < 52;
    const path = shot({
      colorAt: (x, y) => (isInside(x, y) ? GREY : [0, 0, 0]),
      fields: [
        [274, field('short', [orientation])],
        [50829, field('long', [2, 6, 70, 94])],
        [50719, field('long', [8, 6])],
        [50720, field('long', [56, 40])],
      ],
    });
    const size = orientation > 4 ? { width: 40, height: 56 } : { width: 56, height: 40 };
    const picture = await develop(path);
    expect(picture).toMatchObject(size);
    expect(await openPicture(path)).toMatchObject(size);
    expect(Math.max(...perPixel(picture, ([, green]) => Math.abs(green - 0.18)))).toBeLessThan(
      0.003,
    );
  });
});

describe('scene light', () => {
  test.each(['daylight', 'lamp'])('is the scene’s, by the matrix for %s', async (light) => {
    const differences = chartDifferences(await sceneLightOf(shot({ light })), SCENE);
    expect(Math.max(...differences)).toBeLessThan(0.2);
  });

  test('follows the baseline exposure', async () => {
    const path = shot({ stops: -2, fields: [[50730, fractions([2], 'signed')]] });
    expect(Math.max(...chartDifferences(await sceneLightOf(path), SCENE))).toBeLessThan(0.3);
  });

  test('keeps twenty stops of a float file, above its white too', async () => {
    const lightAt = (x) => 7.2 / 32 ** Math.floor(x / 20);
    const colorAt = (x) => Array(3).fill(lightAt(x));
    const picture = await sceneLightOf(shot({ samples: 'floats', colorAt }));
    for (const x of [10, 30, 50, 70, 90]) {
      for (const light of pixelAt(picture, x, 30).slice(0, 3))
        expect(Math.abs(Math.log2(light / lightAt(x)))).toBeLessThan(0.05);
    }
  });
});

describe('clipped highlights', () => {
  /** From 0.9 to 29, which is four stops past clipping. */
  const ramp = (color) => ({
    width: 400,
    height: 32,
    colorAt: (x) => color.map((part) => part * 0.9 * 2 ** (x / 80)),
  });

  test.each(['daylight', 'lamp'])(
    'of a grey under %s have no cast, and never dip',
    async (light) => {
      const picture = await sceneLightOf(shot({ ...ramp([1, 1, 1]), light }), 'exposure:ev=-3');
      expect(worstChroma(picture)).toBeLessThan(2);
      const row = Array.from({ length: 400 }, (_, x) => pixelAt(picture, x, 16)[1]);
      expect(Math.min(...row.slice(1).map((each, x) => each / row[x]))).toBeGreaterThan(0.995);
      // Green clips at 1.8, and the last channel an octave later.
      expect(row[140] / row[60]).toBeCloseTo(2, 1);
    },
  );

  test('of a sky keep its blue while a channel survives', async () => {
    const sky = [0.5, 0.75, 1.2];
    const picture = await sceneLightOf(shot(ramp(sky)), 'exposure:ev=-3');
    for (const x of [120, 140, 160]) {
      const truth = ramp(sky)
        .colorAt(x + 0.5)
        .map((part) => part / 8);
      expect(deltaE(labOf(pixelAt(picture, x, 16)), labOf(truth)), `at ${x}`).toBeLessThan(1);
    }
    expect(chromaOf(labOf(pixelAt(picture, 390, 16)))).toBeLessThan(0.5);
  });

  test('with a hard edge do not take the colour beside them', async () => {
    const colorAt = (x, y) => (Math.hypot(x - 48, y - 36) < 20 ? [2.2, 2.2, 2.2] : [2, 1.4, 0.1]);
    const picture = await sceneLightOf(shot({ colorAt }), 'exposure:ev=-2');
    expect(deltaE(labOf(pixelAt(picture, 48, 36)), labOf([0.55, 0.55, 0.55]))).toBeLessThan(1);
  });

  test('stay grey when a wrong white balance is put right, even after a crop', async () => {
    const path = shot({ ...ramp([1, 1, 1]), light: 'lamp', setTo: 'daylight' });
    const filters = ['crop:x=0.1,width=0.9', 'exposure:ev=-3', 'white-balance:kelvin=2856'];
    expect(worstChroma(await sceneLightOf(path, ...filters))).toBeLessThan(3);
  });
});

describe('opcodes', () => {
  const [width, height] = [120, 80];
  const turned = [274, field('short', [6])];
  const flat = { width, height, colorAt: () => GREY };
  /** Demosaicing has only one side to go by at the rim, and so tints a slope there. */
  const worstError = (picture) => {
    const inside = { x: 2, y: 2, width: picture.width - 4, height: picture.height - 4 };
    const errorOf = (color) => deltaE(labOf(color), labOf(GREY));
    return Math.max(...perPixel(cropped(picture, inside), errorOf));
  };
  const correctedIn = async (path) =>
    (await decodePicture(path, { sceneLight: true })).pixels.scene.corrected;

  test('a gain map for each place of the mosaic evens out brightness and colour', async () => {
    const gainAt = (u, v, channel) => 1 + [1.2, 0.6, 0.2][channel] * u + 0.5 * v;
    const maps = [0, 1, 2, 3].map((site) => {
      const [row, column] = [site >> 1, site & 1];
      const corners = [0, 1, 2, 3].map((at) => gainAt(at & 1, at >> 1, row + column));
      const area = [row, column, height, width, 0, 1, 2, 2, 2, 2];
      return [9, ['long', area], ['double', [1, 1, 0, 0]], ['long', [1]], ['float', corners]];
    });
    const shadingAt = (x, y) => [0, 1, 2].map((at) => 1 / gainAt(x / width, y / height, at));
    expect(worstError(await sceneLightOf(shot({ ...flat, shadingAt })))).toBeGreaterThan(10);
    const path = shot({ ...flat, shadingAt, fields: [turned, [51009, opcodeList(...maps)]] });
    expect(worstError(await sceneLightOf(path))).toBeLessThan(0.7);
    expect(await correctedIn(path)).toEqual({
      distortion: false,
      fringes: false,
      vignetting: true,
    });
  });

  // The optical centre, and its distance from the farthest corner.
  const [centerX, centerY, unit] = [48, 44, Math.hypot(72, 44)];
  const center = [centerX / width, centerY / height];

  test('a radial vignette is taken out', async () => {
    const shadingAt = (x, y) => {
      const radius = Math.hypot(x - centerX, y - centerY) / unit;
      return Array(3).fill(1 / (1 + 0.8 * radius ** 2 + 0.4 * radius ** 4));
    };
    const list = opcodeList([3, ['double', [0.8, 0.4, 0, 0, 0, ...center]]]);
    const path = shot({ ...flat, shadingAt, fields: [turned, [51022, list]] });
    expect(worstError(await sceneLightOf(path))).toBeLessThan(0.7);
  });

  test('a warp takes each pixel from where the lens put it', async () => {
    const terms = [0.96, -0.1, 0.02, 0, 0.01, -0.02];
    const lightAt = (x, y) => 0.3 + 0.1 * Math.sin(x / 9) + 0.1 * Math.cos(y / 7);
    const list = opcodeList([1, ['long', [1]], ['double', [...terms, ...center]]]);
    const colorAt = (x, y) => Array(3).fill(lightAt(x, y));
    const path = shot({ width, height, colorAt, fields: [turned, [51022, list]] });
    const picture = await sceneLightOf(path);
    for (let y = 4.5; y < height - 4; y += 7) {
      for (let x = 4.5; x < width - 4; x += 7) {
        const [dx, dy] = [(x - centerX) / unit, (y - centerY) / unit];
        const r2 = dx * dx + dy * dy;
        const radial = 0.96 - 0.1 * r2 + 0.02 * r2 * r2;
        const fromX =
          centerX + unit * (radial * dx + 0.01 * 2 * dx * dy - 0.02 * (r2 + 2 * dx * dx));
        const fromY =
          centerY + unit * (radial * dy - 0.02 * 2 * dx * dy + 0.01 * (r2 + 2 * dy * dy));
        const [, green] = pixelAt(picture, height - 0.5 - y, x - 0.5);
        expect(Math.abs(green - lightAt(fromX, fromY))).toBeLessThan(0.002);
      }
    }
    expect(await correctedIn(path)).toEqual({
      distortion: true,
      fringes: false,
      vignetting: false,
    });
  });

  test('one that is unknown, or cut off, is named in a warning and the picture opens', async () => {
    for (const opcode of [
      [99],
      [1, ['long', [3]]],
      [9, ['long', [0, 0, 8, 8, 0, 1, 1, 1, 1e9, 1e9]]],
    ]) {
      const { warnings } = await engine.describe(shot({ fields: [[51022, opcodeList(opcode)]] }));
      expect(warnings).toEqual([expect.stringMatching(/dng" asks for a correction/)]);
    }
  });
});
