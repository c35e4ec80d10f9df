// Our LibRaw has no Deflate, and cuts floats down to 14 bits. Such samples are read here, and handed
// to it as a plain DNG.
import { inflateSync } from 'node:zlib';
import { allocateSamples, bytesOf } from '../../../core/pixels.ts';
import {
  field,
  HEADER_BYTES,
  writeDirectory,
  writeTiffHeader,
  type Field,
} from '../../containers/tiff-directory.ts';
import { floatReaderOf, PREDICTORS, unpredicted } from '../../containers/tiff-samples.ts';
import { DNG_TAGS, type Dng, type DngTag } from './dng.ts';

const COMPRESSIONS = { none: 1, deflate: 8 };
const SAMPLE_FORMATS = { unsigned: 1, float: 3 };
const LAST_CODE = 0xffff;

/** DNG's own predictors are TIFF's, from the pixel two or four before. */
const DISTANT_PREDICTORS: Readonly<Record<number, readonly [predictor: number, pixels: number]>> = {
  34892: [PREDICTORS.differences, 2],
  34893: [PREDICTORS.differences, 4],
  34894: [PREDICTORS.floatingPoint, 2],
  34895: [PREDICTORS.floatingPoint, 4],
};

// prettier-ignore
const LAYOUT_TAGS: readonly DngTag[] = [
  'rowsPerStrip', 'planar', 'predictor', 'tileWidth', 'tileHeight', 'tileOffsets', 'tileLengths',
];
const BLACK_TAGS: readonly DngTag[] = ['blackSize', 'black', 'blackByColumn', 'blackByRow'];
/** Directories, and the maker's private data, which point to places in the old file. */
const POINTER_TAGS = [330, 34665, 34853, 50740];

export function isDeflated({ all }: Dng): boolean {
  return all('compression')[0] === COMPRESSIONS.deflate;
}

export function holdsFloats({ all }: Dng): boolean {
  return all('sampleFormat')[0] === SAMPLE_FORMATS.float;
}

/** The same file with its samples uncompressed. */
export function inflatedDng(file: Buffer, dng: Dng): Buffer {
  const samples = samplesOf(file, dng);
  if (holdsFloats(dng)) return plainDng(dng, samples, dng.fields);
  return plainDng(dng, new Uint16Array(samples), dng.fields);
}

/**
 * A file of floats as one of whole numbers that hold the cube root of the light, which keeps some
 * twenty stops. `top` is the light of the last code, as a multiple of the file's white.
 */
export function cubeRootDng(file: Buffer, dng: Dng): { file: Buffer; top: number } {
  const lights = samplesOf(file, dng);
  normalise(lights, dng);
  let top = 1;
  for (let at = 0; at < lights.length; at++) if (lights[at]! > top) top = lights[at]!;
  const codes = new Uint16Array(lights.length);
  for (let at = 0; at < lights.length; at++)
    codes[at] = LAST_CODE * Math.cbrt(lights[at]! / top) + 0.5;

  const fields = new Map(dng.fields).set(DNG_TAGS.white, forEachSample(dng, LAST_CODE));
  for (const tag of BLACK_TAGS) fields.delete(DNG_TAGS[tag]);
  return { file: plainDng(dng, codes, fields), top };
}

/** Puts black at 0 and white at 1, in place. NaN is read as black, and infinity as white. */
function normalise(samples: Float32Array, { all, activeArea }: Dng): void {
  const [[width = 0], [channels = 1], [rows = 1, columns = 1]] = [
    all('width'),
    all('samples'),
    all('blackSize'),
  ];
  const [blacks, whites] = [all('black'), all('white')];
  const [byColumn, byRow] = [all('blackByColumn'), all('blackByRow')];
  for (let at = 0, pixel = 0; at < samples.length; pixel++) {
    const x = Math.max((pixel % width) - activeArea.x, 0);
    const y = Math.max(Math.floor(pixel / width) - activeArea.y, 0);
    const site = ((y % rows) * columns + (x % columns)) * channels;
    for (let channel = 0; channel < channels; channel++, at++) {
      const black = (blacks[site + channel] ?? 0) + (byColumn[x] ?? 0) + (byRow[y] ?? 0);
      const light = (samples[at]! - black) / ((whites[channel] ?? whites[0] ?? 1) - black);
      samples[at] = light === Infinity ? 1 : light > 0 ? light : 0;
    }
  }
}

/** Interleaved, in rows as wide as the stored picture. */
function samplesOf(file: Buffer, dng: Dng): Float32Array {
  const { all, order } = dng;
  const one = (tag: DngTag, usual: number): number => all(tag)[0] ?? usual;
  const [width, height, channels] = [one('width', 0), one('height', 0), one('samples', 1)];
  const bits = one('bits', 0);
  const tile = {
    width: one('tileWidth', width),
    height: one('tileHeight', Math.min(one('rowsPerStrip', height), height)),
  };
  const offsets = [...all('tileOffsets'), ...all('stripOffsets')];
  const lengths = [...all('tileLengths'), ...all('stripLengths')];
  const across = Math.ceil(width / tile.width);
  const count = across * Math.ceil(height / tile.height);
  const isReadable =
    (holdsFloats(dng) ? [16, 24, 32] : [8, 16]).includes(bits) &&
    Object.values(COMPRESSIONS).includes(one('compression', COMPRESSIONS.none)) &&
    (channels === 1 || one('planar', 1) === 1) &&
    count <= Math.min(offsets.length, lengths.length);
  if (!isReadable) throw new RangeError('The samples are not laid out in a way that is known');

  const stated = one('predictor', 1);
  const [predictor, distance] = DISTANT_PREDICTORS[stated] ?? [stated, 1];
  const format = { order, bits, predictor, samples: channels * distance, planes: 1 };
  const readUInt = order === 'II' ? 'readUIntLE' : 'readUIntBE';
  const sampleAt = holdsFloats(dng)
    ? floatReaderOf(format)
    : (row: Buffer, index: number) => row[readUInt]((index * bits) / 8, bits / 8);
  const rowBytes = (tile.width * channels * bits) / 8;

  const samples = allocateSamples(32, width * height * channels);
  for (let index = 0; index < count; index++) {
    const stored = file.subarray(offsets[index], offsets[index]! + lengths[index]!);
    const bytes = isDeflated(dng)
      ? inflateSync(stored, { maxOutputLength: rowBytes * tile.height })
      : stored;
    const [left, top] = [(index % across) * tile.width, Math.floor(index / across) * tile.height];
    const length = Math.min(tile.width, width - left) * channels;
    for (let y = 0; y < Math.min(tile.height, height - top); y++) {
      const row = unpredicted(bytes.subarray(y * rowBytes, (y + 1) * rowBytes), format);
      const start = ((top + y) * width + left) * channels;
      for (let at = 0; at < length; at++) samples[start + at] = sampleAt(row, at);
    }
  }
  return samples;
}

function forEachSample({ all }: Dng, value: number): Field {
  return field('short', Array<number>(all('samples')[0] ?? 1).fill(value));
}

function plainDng(dng: Dng, samples: Uint16Array | Float32Array, given: Dng['fields']): Buffer {
  const dropped = [...POINTER_TAGS, ...LAYOUT_TAGS.map((tag) => DNG_TAGS[tag])];
  const kept = [...given].filter(([tag]) => !dropped.includes(tag));
  const format = SAMPLE_FORMATS[samples instanceof Float32Array ? 'float' : 'unsigned'];
  const fields = new Map<number, Field>(
    kept.map(([tag, { type, bytes }]) => [tag, { type, bytes }]),
  )
    .set(DNG_TAGS.compression, field('short', [COMPRESSIONS.none]))
    .set(DNG_TAGS.bits, forEachSample(dng, 8 * samples.BYTES_PER_ELEMENT))
    .set(DNG_TAGS.sampleFormat, forEachSample(dng, format))
    .set(DNG_TAGS.rowsPerStrip, field('long', dng.all('height')))
    .set(DNG_TAGS.stripOffsets, field('long', [HEADER_BYTES]))
    .set(DNG_TAGS.stripLengths, field('long', [samples.byteLength]));
  const end = HEADER_BYTES + samples.byteLength;
  return Buffer.concat([
    writeTiffHeader('II', end),
    bytesOf(samples),
    writeDirectory(fields, 'II', end),
  ]);
}
