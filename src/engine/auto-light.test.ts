import { writeFile } from 'node:fs/promises';
import { afterAll, expect, it } from 'vitest';
import { dngOf } from '../../testing/dng.ts';
import { lightnessOf } from '../../testing/measures.ts';
import { encode, raster } from '../../testing/raster.ts';
import { sharpOf } from '../../testing/picture-files.ts';
import { useScratchFolder } from '../../testing/scratch-folder.ts';
import { quantileOf } from '../../testing/statistics.ts';
import { NEUTRAL_LIGHT } from '../core/color/auto-light.ts';
import { withEverydayFilters } from '../core/editing/edit-adjustments.ts';
import { withCrop } from '../core/editing/edit-framing.ts';
import { withLight } from '../core/editing/edit-light.ts';
import { photoDocument } from '../core/graph/recipe.ts';
import { autoLight } from './auto-light.ts';
import { Engine } from './engine.ts';

const IDS = ['exposure', 'contrast', 'tone'];
const scratch = useScratchFolder();
const engine = await Engine.create();
afterAll(() => engine.close());

const lightOf = (lightness) => (lightness > 8 ? ((lightness + 16) / 116) ** 3 : lightness / 903.3);

/** A photo whose grey is a function of the share of the way across it. */
async function photoOf(lightAt, alpha = 1) {
  const { width, height, data } = raster(200, 20, (x) => [lightAt(x / 199)]);
  const codes = Uint8Array.from(data, (value, at) =>
    Math.round(255 * (at % 4 === 3 ? alpha : encode(Math.min(value, 1)))),
  );
  const path = scratch(`${crypto.randomUUID()}.png`);
  await sharpOf({ width, height, channels: 4, depth: 8, data: codes }).toFile(path);
  return withEverydayFilters(photoDocument(path));
}

const pressed = async (document) =>
  withLight(document, IDS, await autoLight(engine, document, 'exposure'));

/** The L* that each share of the result lies below. */
async function afterAuto(lightAt, ...shares) {
  const frame = await engine.render(await pressed(await photoOf(lightAt)), { depth: 32 });
  return shares.map((share) => quantileOf(lightnessOf(frame), share));
}

/** From black to nearly white, about a median of 50. */
const wellExposed = (across) => lightOf(50 + 48 * (2 * across - 1) * Math.abs(2 * across - 1));

it('leaves a good photo nearly as it is', async () => {
  const [darkest, median, lightest] = await afterAuto(wellExposed, 0, 0.5, 1);
  expect(Math.abs(median - 50)).toBeLessThan(3);
  expect(darkest).toBeLessThan(5);
  expect(lightest).toBeGreaterThan(95);
});

it('brings back most of two lost stops, and clips nothing', async () => {
  const [median, lightest] = await afterAuto((across) => wellExposed(across) / 4, 0.5, 1);
  expect(median).toBeGreaterThan(42);
  expect(median).toBeLessThan(52);
  expect(lightest).toBeLessThan(99.5);
});

it('darkens a photo that runs into white', async () => {
  const photo = await photoOf((across) => 3 * wellExposed(across));
  expect((await autoLight(engine, photo, 'exposure')).ev).toBeLessThan(-0.2);
});

it('gives a flat photo more range', async () => {
  const [darkest, lightest] = await afterAuto((across) => lightOf(30 + 40 * across), 0, 1);
  expect(lightest - darkest).toBeGreaterThan(47);
});

it.each([95, 30])('keeps night as night, with lights of L* %d', async (lights) => {
  const night = (across) => lightOf(across > 0.97 ? lights : 2 + 10 * across);
  expect((await afterAuto(night, 0.5))[0]).toBeLessThan(17);
});

it.each([
  ['white', 88, 87],
  ['that a meter made grey', 72, 78],
])('shows snow %s as white, with its detail', async (_, level, least) => {
  const snow = (across) => lightOf(across < 0.08 ? 20 : level - 6 + 12 * across);
  const [median, lightest] = await afterAuto(snow, 0.5, 1);
  expect(median).toBeGreaterThan(least);
  expect(lightest).toBeLessThan(99.5);
});

it('on a RAW file, Exposure stays an exact multiplication, and Auto raises a dark one', async () => {
  async function rawAt(gain) {
    const path = scratch(`${gain}.dng`);
    await writeFile(
      path,
      dngOf((x) => gain * (0.02 + x / 100)),
    );
    return withEverydayFilters(photoDocument(path));
  }
  const [right, under] = [await rawAt(1), await rawAt(1 / 8)];
  const levelsOf = async (document) => lightnessOf(await engine.render(document, { depth: 32 }));
  const raised = await levelsOf(withLight(under, IDS, { ...NEUTRAL_LIGHT, ev: 3 }));
  const errors = (await levelsOf(right)).map((level, at) => Math.abs(level - raised[at]));
  expect(quantileOf(errors, 0.9)).toBeLessThan(0.5);
  expect((await autoLight(engine, under, 'exposure')).ev).toBeGreaterThan(0.8);
});

it('changes nothing more the second time', async () => {
  const photo = await photoOf((across) => wellExposed(across) / 3);
  const once = await pressed(photo);
  expect(once).not.toEqual(photo);
  expect(await pressed(once)).toEqual(once);
});

it('goes by what the crop keeps', async () => {
  const photo = await photoOf((across) => (across < 0.5 ? wellExposed(2 * across) / 4 : 0.9));
  const evOf = async (document) => (await autoLight(engine, document, 'exposure')).ev;
  expect(await evOf(photo)).toBeLessThan(0.2);
  expect(await evOf(withCrop(photo, { width: 0.48 }))).toBeGreaterThan(1);
});

it.each([
  ['black', () => 0, 1],
  ['one grey', () => 0.1, 1],
  ['transparent', wellExposed, 0],
])('leaves a picture that is all %s alone', async (_, lightAt, alpha) => {
  expect(await autoLight(engine, await photoOf(lightAt, alpha))).toEqual(NEUTRAL_LIGHT);
});
