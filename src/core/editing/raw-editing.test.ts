import { describe, expect, test } from 'vitest';
import { chromaOf, labOf } from '../../../testing/measures.ts';
import { pixelAt, raster } from '../../../testing/raster.ts';
import { CHART, exposureOf } from '../../../testing/raw-camera.ts';
import {
  chartDifferences,
  edited,
  openRawStudio,
  withoutCurve,
} from '../../../testing/raw-studio.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { sameDocument } from '../document/same-document.ts';
import { GREY } from '../filters/color/white-balance.ts';
import { findNode, updateNodes, withParams } from '../graph/edit-nodes.ts';
import { photoDocument } from '../graph/recipe.ts';
import { addAdjustment, withEverydayFilters } from './edit-adjustments.ts';
import { mainChain } from './edit-chain.ts';
import { originalOf } from './edit-framing.ts';
import { addPictureLayer } from './edit-layers.ts';
import { inputOf, valuesForGrey } from './edit-white-balance.ts';
import { removeNode } from './edit-wires.ts';
import { applyPreset, changesPhoto, presetOf } from './preset.ts';
import { RAW_STEPS } from './raw-steps.ts';
import { outdatedNodes, updateProcess } from './update-process.ts';

const scratch = useScratchFolder();
const { shot, render, engine } = await openRawStudio(scratch);

const opened = (path) => withEverydayFilters(photoDocument(path));
const typesOf = (document) => mainChain(document).map(({ type }) => type);
const set = (document, id, values) =>
  updateNodes(document, [id], (node) => withParams(node, values));
const worst = async (one, other) =>
  Math.max(...chartDifferences(await render(one), await render(other)));
const isBeforeCurve = (document, id) => {
  const chain = mainChain(document);
  return chain.findIndex((node) => node.id === id) < typesOf(document).indexOf('raw-curve');
};

describe('exposure', () => {
  test.each([-3, -1, 1, 2])('brings unclipped colours back from %i stops', async (stops) => {
    const differences = chartDifferences(
      await render(edited(shot({ stops }), `exposure:ev=${-stops}`)),
      await render(edited(shot())),
    );
    const exposureAt = exposureOf({ ...CHART, stops });
    const unclipped = differences.filter((_, patch) =>
      [0, 1, 2].every((channel) => exposureAt(...CHART.middles[patch], channel) < 1),
    );
    expect(unclipped.length).toBeGreaterThan(8);
    expect(Math.max(...unclipped)).toBeLessThan(0.5);
  });

  test('acts before the curve wherever it is written, with a mask, and with no curve node', async () => {
    const [dark, right] = [shot({ stops: -2 }), shot()];
    const brightened = edited(dark, 'exposure:ev=2');
    expect(await worst(removeNode(brightened, 'raw-curve'), photoDocument(right))).toBeLessThan(
      0.5,
    );
    const late = edited(dark, 'saturation:amount=0.5', 'flip', 'exposure:ev=2');
    expect(await worst(late, edited(right, 'saturation:amount=0.5', 'flip'))).toBeLessThan(0.5);
    const masked = edited(dark, 'radial-mask:inner=500,outer=600,invert=true', 'exposure:ev=2');
    expect(await worst(masked, edited(right))).toBeLessThan(0.5);
  });

  test('stays where it is written on any other picture', () => {
    const document = edited('a.jpg', 'invert', 'exposure:ev=1');
    expect(typesOf(document)).toEqual(['source', 'invert', 'exposure']);
  });
});

describe('white balance', () => {
  const wronglySet = () => shot({ light: 'lamp', setTo: 'daylight' });
  const scene = raster(CHART.width, CHART.height, CHART.colorAt);

  test.each(['kelvin=2856', 'neutral=0.125/0.17'])(
    '%s gives the scene’s colours',
    async (setting) => {
      const picture = await render(withoutCurve(edited(wronglySet(), `white-balance:${setting}`)));
      expect(Math.max(...chartDifferences(picture, scene))).toBeLessThan(0.5);
    },
  );

  test('a second light in kelvin replaces the first', async () => {
    const twice = edited(wronglySet(), 'white-balance:kelvin=9000', 'white-balance:kelvin=2856');
    expect(await worst(twice, edited(shot({ light: 'lamp' })))).toBeLessThan(0.5);
  });

  test.each([0, 1, 2, 3])('what the editor stores for patch %i turns it grey', async (patch) => {
    const path = wronglySet();
    const [document, { camera }] = [edited(path, 'white-balance'), await engine.describe(path)];
    const node = findNode(document, 'white-balance');
    const [x, y] = CHART.middles[patch];
    const point = [x / CHART.width, y / CHART.height];
    const grey = await engine.measure(inputOf(document, node), GREY, { point });
    const values = valuesForGrey(document, node, camera, grey, point);
    if (patch === 0) expect(Math.abs(values.kelvin - 2856)).toBeLessThan(10);
    const picture = await render(set(document, node.id, values));
    expect(chromaOf(labOf(pixelAt(picture, x, y)))).toBeLessThan(1);
  });

  test('Auto finds the light of a lawn with a grey path', async () => {
    const colorAt = (x) => (x < 24 ? [0.25, 0.25, 0.25] : [0.08, 0.2, 0.03]);
    const path = shot({ light: 'lamp', setTo: 'daylight', colorAt });
    const [document, { camera }] = [edited(path, 'white-balance'), await engine.describe(path)];
    const node = findNode(document, 'white-balance');
    const grey = await engine.measure(inputOf(document, node), GREY, {});
    const picture = await render(
      set(document, node.id, valuesForGrey(document, node, camera, grey)),
    );
    expect(chromaOf(labOf(pixelAt(picture, 10, 30)))).toBeLessThan(3);
  });
});

describe('the curve', () => {
  test('gives an unedited RAW the first process’s look, with or without its node', async () => {
    const path = shot();
    const old = set(photoDocument(path), 'photo', { process: 1 });
    for (const document of [photoDocument(path), edited(path), originalOf(opened(path))])
      expect(await worst(document, old)).toBeLessThan(0.3);
    expect(await worst(opened(path), old)).toBeLessThan(1);
  });

  test('holds mid-grey, and puts white where it is told', async () => {
    const colorAt = (x) => Array(3).fill(x < 48 ? 0.18 : 3.6);
    const filters = ['exposure:ev=2', 'raw-curve:contrast=1.8,white=1'];
    const picture = await render(edited(shot({ colorAt, stops: -2 }), ...filters));
    expect(pixelAt(picture, 20, 30)[1]).toBeCloseTo(0.18, 2.7);
    expect(pixelAt(picture, 70, 30)[1]).toBeCloseTo(1, 2.7);
  });

  test('leaves a layer its look: a RAW on a PNG, and a PNG on a RAW', async () => {
    const [raw, png] = [shot(), scratch('dark.png')];
    await engine.export(edited(raw, 'exposure:ev=-1'), png, { depth: 16 });
    for (const [under, over] of [
      [raw, png],
      [png, raw],
    ]) {
      const layered = addPictureLayer(
        opened(under),
        { type: 'source', params: { path: over } },
        CHART,
      );
      expect(await worst(layered, photoDocument(over))).toBeLessThan(0.3);
    }
  });

  test('does nothing once the photo is relinked to a finished picture', async () => {
    const [raw, png] = [shot(), scratch('developed.png')];
    await engine.export(edited(raw), png, { depth: 16 });
    expect(await worst(set(edited(raw), 'photo', { path: png }), edited(png))).toBe(0);
  });

  test('is no part of a LUT, which goes from the unedited look to the edited one', async () => {
    const blown = (x, y) => (y < 4 ? [9, 9, 9] : CHART.colorAt(x, y));
    const [raw, png, cube] = [
      shot({ colorAt: blown }),
      scratch('unedited.png'),
      scratch('look.cube'),
    ];
    const document = edited(
      raw,
      'white-balance:kelvin=5500',
      'exposure:ev=-1',
      'contrast:amount=1.2',
    );
    await engine.export(edited(raw), png, { depth: 16, profile: 'srgb' });
    expect(await engine.exportLut(document, cube)).toMatchObject({ leftOut: [] });
    const differences = chartDifferences(
      await render(edited(png, `lut:path=${cube}`)),
      await render(document),
    );
    // The first row's colours lie well inside sRGB, which is all that a LUT holds.
    expect(Math.max(...differences.slice(0, 4))).toBeLessThan(0.5);
  });

  test('is added by updating an old RAW, and an old JPEG has nothing to update', () => {
    const old = (path) => set(opened('a.jpg'), 'photo', { path, process: 1 });
    expect(outdatedNodes(old('a.jpg'))).toEqual([]);
    expect(outdatedNodes(old('a.nef'))).toMatchObject([{ type: 'source' }]);
    const types = typesOf(updateProcess(old('a.nef')));
    expect(types.slice(types.indexOf('white-balance'), -2)).toEqual([
      'white-balance',
      'raw-curve',
      'vibrance',
    ]);
  });
});

describe('a new adjustment', () => {
  test('joins a RAW photo’s chain at its stage', () => {
    let document = opened('a.nef');
    for (const type of ['curves', 'exposure', 'white-balance'])
      document = addAdjustment(document, type, CHART);
    expect(typesOf(document).at(-1)).toBe('curves');
    for (const id of ['exposure', 'tone', 'exposure-2', 'white-balance-2'])
      expect(findNode(document, id) && isBeforeCurve(document, id), id).toBe(true);
    expect(isBeforeCurve(document, 'vibrance')).toBe(false);
  });

  test('comes first on a JPEG only if it is a correction', () => {
    expect(typesOf(addAdjustment(opened('a.jpg'), 'lens-profile', CHART))[1]).toBe('lens-profile');
    expect(typesOf(addAdjustment(opened('a.jpg'), 'exposure', CHART)).at(-1)).toBe('exposure');
  });
});

describe('pasted edits', () => {
  const pasted = (from, onto, strength) =>
    applyPreset(onto, presetOf(from, CHART), CHART, strength);
  const ownRaw = () =>
    set(set(opened('a.nef'), 'raw-curve', { contrast: 1.7 }), 'white-balance', {
      kelvin: 3000,
      tint: 9,
    });
  const brighter = (document) => set(document, 'exposure', { ev: 1 });

  test('bring a JPEG none of what only a RAW needs', () => {
    const result = pasted(brighter(ownRaw()), opened('b.jpg'));
    expect(typesOf(result).toSorted()).toEqual(typesOf(opened('b.jpg')).toSorted());
    expect(findNode(result, 'white-balance').params).toBeUndefined();
    expect(findNode(result, 'exposure').params).toEqual({ ev: 1 });
  });

  test('from a JPEG, even an old one, leave a RAW its own steps and its process', () => {
    const result = pasted(set(brighter(opened('b.jpg')), 'photo', { process: 1 }), ownRaw());
    expect(findNode(result, 'photo').params).toEqual({ path: 'a.nef' });
    expect(findNode(result, 'raw-curve').params).toEqual({ contrast: 1.7 });
    expect(typesOf(result)).toEqual(expect.arrayContaining(RAW_STEPS.map(({ type }) => type)));
    expect(isBeforeCurve(result, 'exposure')).toBe(true);
  });

  test('go whole from one RAW to another, and an untouched one has none', () => {
    const result = pasted(ownRaw(), opened('b.cr2'));
    expect(sameDocument(result, set(ownRaw(), 'photo', { path: 'b.cr2' }))).toBe(true);
    expect(changesPhoto(presetOf(opened('a.nef'), CHART))).toBe(false);
    expect(changesPhoto(presetOf(ownRaw(), CHART))).toBe(true);
  });

  test('of the first process keep their look at any strength', async () => {
    const path = shot();
    const old = set(set(opened('a.jpg'), 'exposure', { ev: -1 }), 'photo', { path, process: 1 });
    for (const strength of [1, 0.999])
      expect(await worst(pasted(old, opened(path), strength), old)).toBeLessThan(0.3);
  });
});
