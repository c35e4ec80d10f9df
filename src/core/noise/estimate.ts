// Noise is what is left where a picture is plainest. Deviations are of values from 0 to 1.

import { clamp } from '../geometry.ts';
import { meanOf, type Patch } from './patches.ts';
import {
  BANDS,
  BRIGHTNESS,
  evenNoise,
  interpolated,
  MIDTONES,
  type Axis,
  type Noise,
  type NoiseProfile,
} from './profile.ts';

/** A power too small to see, which keeps every ratio finite. */
const FAINT = (0.1 / 255) ** 2;

/** The share of the patches that is taken to hold nothing but noise. */
const PLAINEST = 0.18;

/** A brightness with fewer patches than this takes its noise from its neighbours. */
const ENOUGH_PATCHES = 4;

/**
 * Noise is this many times stronger, at most, one step of brightness away. More is texture. A RAW
 * file's light is measured along a curve on which a sensor's noise all but stops rising.
 */
const STEEPEST = { darker: 1.35, lighter: 1.2, lighterInScene: 1.04 };

/** The bands that tell best how strong noise is. Cameras and JPEG wipe out those that are finer. */
const TELLING = { luma: [1, 2], chroma: [2, 3] } as const;

const NO_NOISE = evenNoise(BANDS.map(() => 0));

/** Near black and white noise is clipped, so its absence there says nothing of the rest. */
function isMidtone(step: number): boolean {
  return step >= MIDTONES[0] && step < MIDTONES[1];
}

function stepOf({ brightness }: Patch): number {
  return clamp(Math.round(brightness / BRIGHTNESS.step), 0, BRIGHTNESS.count - 1);
}

/** Noise fills every block of a patch, as lettering and the edge of a blown sky do not. */
function mayBeNoise(patch: Patch): boolean {
  if (patch.mean < FAINT) return isMidtone(stepOf(patch));
  return patch.mean < 30 * (patch.quietest + 10 * FAINT);
}

function plainestOf(patches: readonly Patch[]): Patch[] {
  const activityOf = ({ luma, chroma }: Patch): number =>
    meanOf([...luma.slice(1, 5), ...chroma.slice(2, 5)]);
  return patches
    .map((patch) => ({ patch, activity: activityOf(patch) }))
    .sort((a, b) => a.activity - b.activity)
    .slice(0, Math.max(2, Math.round(PLAINEST * patches.length)))
    .map(({ patch }) => patch);
}

function deviationOf(patches: readonly Patch[], axis: Axis, bands: readonly number[]): number {
  return Math.sqrt(
    meanOf(patches.flatMap((patch) => bands.map((band) => patch[axis][band]!))) + FAINT,
  );
}

function byBrightnessOf(patches: readonly Patch[], axis: Axis, isScene: boolean): number[] {
  const lighter = isScene ? STEEPEST.lighterInScene : STEEPEST.lighter;
  const steps = Array.from({ length: BRIGHTNESS.count }, (_, step) => step);
  const known = steps.flatMap((step) => {
    const own = patches.filter((patch) => stepOf(patch) === step);
    if (own.length < ENOUGH_PATCHES) return [];
    return [{ step, deviation: deviationOf(plainestOf(own), axis, TELLING[axis]) }];
  });
  return steps.map((step) => {
    const below = known.findLast((each) => each.step <= step) ?? known[0];
    const above = known.find((each) => each.step >= step) ?? known.at(-1);
    if (!below || !above) return deviationOf(plainestOf(patches), axis, TELLING[axis]);
    const share = (step - below.step) / (above.step - below.step || 1);
    const limits = known
      .filter((each) => isMidtone(each.step))
      .map((each) => {
        const steepest = step < each.step ? STEEPEST.darker : lighter;
        return each.deviation * steepest ** Math.abs(step - each.step);
      });
    return Math.min(interpolated([below.deviation, above.deviation], share), ...limits);
  });
}

/**
 * No patch is plain in the coarse bands, so those may only go on rising as the ones before did.
 * For each band: the most that it can be of the last, and the power of the last rise that is too.
 */
const RISES: Readonly<Record<Axis, Readonly<Record<number, readonly [number, number]>>>> = {
  luma: { 3: [1.15, 1], 4: [1.1, 1], 5: [1.1, 1] },
  chroma: { 4: [2.5, 1.2], 5: [1.4, 0.5] },
};

function byBandOf(plainest: readonly Patch[], axis: Axis): number[] {
  const found: number[] = [];
  for (const band of BANDS.keys()) {
    const [measured, rise] = [deviationOf(plainest, axis, [band]), RISES[axis][band]];
    const [before = 0, last = 0] = found.slice(-2);
    found.push(
      rise ? Math.min(measured, last * clamp((last / before) ** rise[1], 1, rise[0])) : measured,
    );
  }
  return found;
}

/** How much further than a Gaussian's the specks and blotches of processed noise stray. */
const TAILS = { luma: 1.7, chroma: 2.5 };

/**
 * A camera's own noise reduction and JPEG flatten most of the noise, the finest first, and leave
 * specks as strong as ever. `processed` is how far that has gone, from 0 to 1.
 */
function withSpecks(byBand: readonly number[], axis: Axis, processed: number): number[] {
  const [, telling] = TELLING[axis];
  return byBand.map((deviation, band) => {
    const floor = band < telling ? processed * byBand[telling]! : 0;
    return Math.max(deviation, floor) * (1 + processed * (TAILS[axis] - 1));
  });
}

/**
 * Each photosite has its own noise, so a colour sensor's grain is at most about as strong as its
 * blotches. Grey grain beyond that is texture, such as grass. A monochrome sensor has no blotches.
 */
function withinSensorNoise(luma: readonly number[], chroma: readonly number[]): number[] {
  const [grain, blotches] = [luma[2]!, chroma[3]!];
  const share = blotches ** 2 < 2 * FAINT ? 1 : Math.min(1, (1.1 * blotches) / grain);
  return luma.map((deviation) => share * deviation);
}

/** The compression of a lossy RAW file flattens only noise that is about this faint. */
const LOSSY_STEP = 2 / 255;

/** `isScene` is for a RAW file's light, whose noise is a sensor's, though it may be compressed. */
export function estimateNoise(sample: readonly Patch[], isScene: boolean): NoiseProfile {
  const patches = sample.filter(mayBeNoise);
  if (patches.length === 0) return { luma: NO_NOISE, chroma: NO_NOISE };

  const curves = {
    luma: byBrightnessOf(patches, 'luma', isScene),
    chroma: byBrightnessOf(patches, 'chroma', isScene),
  };
  const levelOf = (patch: Patch, axis: Axis): number =>
    interpolated(curves[axis], patch.brightness / BRIGHTNESS.step) ** 2;
  // Curves by brightness are scaled to be 1 in the mean, so those by band tell the whole picture's noise.
  const typical = (axis: Axis): number => meanOf(patches.map((patch) => levelOf(patch, axis)));
  const means = { luma: typical('luma'), chroma: typical('chroma') };
  const evened = (patch: Patch, axis: Axis): number[] =>
    patch[axis].map((power) => (power * means[axis]) / levelOf(patch, axis));
  const plainest = plainestOf(
    patches.map((patch) => ({
      ...patch,
      luma: evened(patch, 'luma'),
      chroma: evened(patch, 'chroma'),
    })),
  );

  const [luma, chroma] = [byBandOf(plainest, 'luma'), byBandOf(plainest, 'chroma')];
  const coarseness = clamp((luma[2]! / luma[0]! - 1.9) / 0.7, 0, 1);
  const processed = coarseness * (isScene ? clamp(2 - chroma[3]! / LOSSY_STEP, 0, 1) : 1);
  const noiseOf = (axis: Axis, byBand: readonly number[]): Noise => ({
    byBrightness: curves[axis].map((deviation) => deviation / Math.sqrt(means[axis])),
    byBand,
  });
  return {
    luma: noiseOf(
      'luma',
      isScene ? withinSensorNoise(luma, chroma) : withSpecks(luma, 'luma', processed),
    ),
    chroma: noiseOf('chroma', withSpecks(chroma, 'chroma', processed)),
  };
}
