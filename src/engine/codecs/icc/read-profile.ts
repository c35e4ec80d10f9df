import { transpose, type Matrix3, type Vector3 } from '../../../core/color/matrix.ts';
import { clamp } from '../../../core/geometry.ts';
import { isHighDynamicRange, profileOfCodePoints } from './stated-color.ts';
import { FIXED_ONE, HEADER_BYTES, TAG_ENTRY_BYTES } from './connection-space.ts';

/** An encoded value, from 0 up, as linear light. */
export type Curve = (encoded: number) => number;

export type IccProfile = { readonly title: string } & (
  | {
      readonly kind: 'matrix';
      readonly curves: readonly [Curve, Curve, Curve];
      readonly colorants: Matrix3;
    }
  | { readonly kind: 'grey'; readonly curve: Curve }
  /** Look-up tables, which are left to lcms. */
  | { readonly kind: 'tables'; readonly model: string }
);

/** Undefined for a profile that is damaged or does not describe a picture's colours. */
export function readProfile(bytes: Buffer): IccProfile | undefined {
  try {
    return bytes.toString('latin1', 36, 40) === 'acsp' ? interpret(bytes) : undefined;
  } catch (error) {
    // Buffer's readers check every offset, so nothing below has to.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function interpret(bytes: Buffer): IccProfile | undefined {
  const tags = readTags(bytes);
  const tag = (signature: string): Buffer => tags.get(signature) ?? Buffer.alloc(0);
  const model = bytes.toString('latin1', 16, 20).trim();
  const title = readText(tag('desc')) || `Unnamed ${model} profile`;

  if (model === 'GRAY') {
    const curve = readCurve(tag('kTRC'));
    const givesLightness = bytes.toString('latin1', 20, 24) === 'Lab ';
    return { kind: 'grey', title, curve: givesLightness ? (x) => luminanceOf(curve(x)) : curve };
  }
  // The tables of an HDR profile only map it down for programs that do not know this tag.
  const [primaries = 0, transfer = 0] = tag('cicp').subarray(8);
  if (isHighDynamicRange(transfer)) return profileOfCodePoints(primaries, transfer);
  // The standard has tables win where a profile holds a matrix as well.
  if (tags.has('A2B0')) return { kind: 'tables', title, model };
  if (model !== 'RGB') return undefined;
  return {
    kind: 'matrix',
    title,
    curves: [readCurve(tag('rTRC')), readCurve(tag('gTRC')), readCurve(tag('bTRC'))],
    colorants: transpose([readXyz(tag('rXYZ')), readXyz(tag('gXYZ')), readXyz(tag('bXYZ'))]),
  };
}

function readTags(bytes: Buffer): Map<string, Buffer> {
  const tags = new Map<string, Buffer>();
  for (let index = 0; index < bytes.readUInt32BE(HEADER_BYTES); index++) {
    const entry = HEADER_BYTES + 4 + index * TAG_ENTRY_BYTES;
    const start = bytes.readUInt32BE(entry + 4);
    const end = start + bytes.readUInt32BE(entry + 8);
    tags.set(bytes.toString('latin1', entry, entry + 4), bytes.subarray(start, end));
  }
  return tags;
}

function readCurve(tag: Buffer): Curve {
  const curve = typeOf(tag) === 'para' ? readParametricCurve(tag) : readSampledCurve(tag);
  const [black, white] = [curve(0), curve(1)];
  if (!Number.isFinite(white - black) || white === black) throw new RangeError('Unusable curve');
  return curve;
}

function readSampledCurve(tag: Buffer): Curve {
  const count = tag.readUInt32BE(8);
  if (count === 0) return (x) => x;
  const entry = (index: number): number => tag.readUInt16BE(12 + 2 * index);
  if (count === 1) return (x) => x ** (entry(0) / 256);
  // Float samples above 1 carry on along the last segment.
  return (x) => {
    const position = x * (count - 1);
    const index = clamp(Math.floor(position), 0, count - 2);
    return (entry(index) + (position - index) * (entry(index + 1) - entry(index))) / 0xffff;
  };
}

/** The five functions of `parametricCurveType`, with the standard's names for their numbers. */
function readParametricCurve(tag: Buffer): Curve {
  const type = tag.readUInt16BE(8);
  const length = [1, 3, 4, 5, 7][type];
  if (length === undefined) throw new RangeError('Unknown curve');
  const [g = 1, a = 1, b = 0, c = 0, d = 0, e = 0, f = 0] = Array.from({ length }, (_, index) =>
    readFixed(tag, 12 + 4 * index),
  );
  const power: Curve = (x) => Math.max(a * x + b, 0) ** g;
  return type <= 2 ? (x) => power(x) + c : (x) => (x < d ? c * x + f : power(x) + e);
}

/** CIE L*, from 0 to 1, as Y. */
function luminanceOf(lightness: number): number {
  return lightness > 0.08 ? ((lightness + 0.16) / 1.16) ** 3 : lightness * (2700 / 24389);
}

function readXyz(tag: Buffer): Vector3 {
  return [readFixed(tag, 8), readFixed(tag, 12), readFixed(tag, 16)];
}

/** Version 2 holds ASCII; version 4 holds translations, of which this takes the first. */
function readText(tag: Buffer): string {
  const part = (start: number, length: number): Buffer => tag.subarray(start, start + length);
  let text = '';
  if (typeOf(tag) === 'desc') text = part(12, tag.readUInt32BE(8)).toString('latin1');
  if (typeOf(tag) === 'mluc') {
    text = new TextDecoder('utf-16be').decode(part(tag.readUInt32BE(24), tag.readUInt32BE(20)));
  }
  return text.replaceAll(/\p{Cc}/gu, '').trim();
}

function readFixed(tag: Buffer, offset: number): number {
  return tag.readInt32BE(offset) / FIXED_ONE;
}

function typeOf(tag: Buffer): string {
  return tag.toString('latin1', 0, 4);
}
