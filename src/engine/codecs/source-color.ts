import { IDENTITY, invert, multiply, nearlyEqual, type Matrix3 } from '../../core/color/matrix.ts';
import {
  COLOR_SPACES,
  PROFILE_NAMES,
  decodeTransfer,
  toWorking,
  type ProfileName,
  type TransferCurve,
} from '../../core/color/spaces.ts';
import type { Depth, Pixels, SourcePixels } from '../../core/pixels.ts';
import { colorantsOf } from './icc/connection-space.ts';
import type { Curve, IccProfile } from './icc/read-profile.ts';

/** What a file's samples mean. */
export interface Encoding {
  /** One that the channels share, or one each for red, green and blue. */
  readonly curves: readonly Curve[];
  readonly toWorking: Matrix3;
}

/** Makers round differently, and some raise the Z of Display P3's red from −0.001 to zero. */
const COLORANT_TOLERANCE = 2e-3;
const HALF_CODE = 0.5 / 255;

const linear: Curve = (encoded) => encoded;
const standardCurves = new Map<TransferCurve, Curve>();
const tables = new WeakMap<Curve, Map<Depth, Float32Array>>();

export const LINEAR_SRGB: Encoding = { curves: [linear], toWorking: IDENTITY };

export function standardEncoding(name: ProfileName): Encoding {
  return { curves: [standardCurve(name)], toWorking: standardMatrix(name) };
}

/** A curve or matrix that is one of ours but for rounding becomes ours, so round trips are exact. */
export function encodingOf(
  profile: Exclude<IccProfile, { kind: 'tables' }>,
  grey: boolean,
): Encoding {
  if (profile.kind === 'grey') return { curves: [snap(profile.curve)], toWorking: IDENTITY };
  if (grey) return { curves: [snap(profile.curves[1])], toWorking: IDENTITY };

  const name = standardPrimariesOf(profile.colorants);
  const curves = profile.curves.map(snap);
  return {
    curves: new Set(curves).size === 1 ? curves.slice(0, 1) : curves,
    toWorking: name
      ? standardMatrix(name)
      : multiply(invert(colorantsOf(COLOR_SPACES.srgb)), profile.colorants),
  };
}

/** Our name for a space that is one of ours, since makers call theirs anything, even "c2". */
export function titleOf(profile: IccProfile): string {
  if (profile.kind !== 'matrix') return profile.title;
  const name = standardPrimariesOf(profile.colorants);
  const isOurs = name && profile.curves.every((curve) => agrees(curve, standardCurve(name)));
  return isOurs ? COLOR_SPACES[name].title : profile.title;
}

/** Integer samples stay as they are and get tables. Floats are made linear, in place. */
export function withEncoding(pixels: Pixels, encoding: Encoding): SourcePixels {
  if (pixels.depth === 32) {
    linearise(pixels, encoding.curves);
    return { ...pixels, color: { toWorking: encoding.toWorking } };
  }
  const [first, ...rest] = encoding.curves.map((curve) => tableOf(curve, pixels.depth));
  const curves =
    first && rest.length > 0
      ? Float32Array.from([first, ...rest].flatMap((run) => [...run]))
      : first;
  return { ...pixels, color: { curves, toWorking: encoding.toWorking } };
}

function standardPrimariesOf(colorants: Matrix3): ProfileName | undefined {
  return PROFILE_NAMES.find((name) =>
    nearlyEqual(colorants, colorantsOf(COLOR_SPACES[name]), COLORANT_TOLERANCE),
  );
}

function standardMatrix(name: ProfileName): Matrix3 {
  return name === 'srgb' ? IDENTITY : toWorking(COLOR_SPACES[name]);
}

/** Always the same function for a curve, so that files share its tables. */
function standardCurve(name: ProfileName): Curve {
  const transfer = COLOR_SPACES[name].curve;
  const curve: Curve = standardCurves.get(transfer) ?? ((x) => decodeTransfer(x, transfer));
  standardCurves.set(transfer, curve);
  return curve;
}

function snap(curve: Curve): Curve {
  const standards = [linear, ...PROFILE_NAMES.map(standardCurve)];
  return standards.find((standard) => agrees(curve, standard)) ?? curve;
}

/** Within half an 8-bit code everywhere, give or take the step of a profile's 16-bit table. */
function agrees(curve: Curve, standard: Curve): boolean {
  const step = 1 / 0xffff;
  return Array.from({ length: 256 }, (_, code) => code / 255).every(
    (x) =>
      curve(x) >= standard(Math.max(x - HALF_CODE, 0)) - step &&
      curve(x) <= standard(x + HALF_CODE) + step,
  );
}

function tableOf(curve: Curve, depth: Depth): Float32Array {
  const byDepth = tables.get(curve) ?? new Map<Depth, Float32Array>();
  const length = 2 ** depth;
  const table =
    byDepth.get(depth) ?? Float32Array.from({ length }, (_, code) => curve(code / (length - 1)));
  tables.set(curve, byDepth.set(depth, table));
  return table;
}

function linearise({ data, channels }: Pixels, curves: readonly Curve[]): void {
  for (let channel = 0; channel < (channels < 3 ? 1 : 3); channel++) {
    const curve = curves[channel % curves.length] ?? linear;
    if (curve === linear) continue;
    for (let index = channel; index < data.length; index += channels) {
      const encoded = data[index] ?? 0;
      if (Number.isFinite(encoded)) data[index] = Math.sign(encoded) * curve(Math.abs(encoded));
    }
  }
}
