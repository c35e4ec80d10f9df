// A JPEG with a gain map, described both as ISO 21496-1 and as Google's Ultra HDR have it.
import { clamp } from '../../../core/geometry.ts';
import { COLOR_GAIN_OFFSET, GAIN_LIMITS } from '../../../core/operations/gain-map.ts';
import type { Pixels } from '../../../core/pixels.ts';
import { XMP_PREFIX, segment } from '../../containers/jpeg-segments.ts';
import { MULTI_PICTURE_PREFIX, indexOfPair } from '../../containers/multi-picture.ts';
import { embedInJpeg, type Attachments } from '../embed.ts';
import { wrapPixels } from '../libvips.ts';
import { ISO_PREFIX, ISO_VERSIONS, writeIsoMetadata } from './metadata.ts';
import { announceGainMap, describeGainMap } from './xmp.ts';

const APP1 = 0xffe1;
const APP2 = 0xffe2;
const TOP_CODE = 0xffff;

/** A screen applies a map in proportion to its range, which a few stray samples must not widen. */
const STRAY_SHARE = 1e-5;
/** In stops. Less gain than this cannot be seen. */
const LEAST_HEADROOM = 0.05;

/**
 * A JPEG of 16-bit RGB samples that span `GAIN_LIMITS`, which it overwrites. They are all
 * alike in a map of one channel. Nothing if they would
 * brighten no part of the picture.
 */
export async function encodeGainMap(
  gains: Pixels,
  channels: 1 | 3,
  quality: number,
): Promise<Buffer | undefined> {
  const { least, most } = GAIN_LIMITS;
  const stopsOf = (code: number): number => least + ((most - least) * code) / TOP_CODE;
  const [lowest, highest] = extremesOf(gains);
  const range = { min: Math.min(stopsOf(lowest), 0), max: stopsOf(highest) };
  if (range.max < LEAST_HEADROOM) return undefined;

  const codes = Uint8Array.from({ length: TOP_CODE + 1 }, (_, code) =>
    Math.round(255 * clamp((stopsOf(code) - range.min) / (range.max - range.min), 0, 1)),
  );
  const step = 3 / channels;
  const data = new Uint8Array(gains.data.buffer, gains.data.byteOffset, gains.data.length / step);
  for (let at = 0; at < data.length; at++) data[at] = codes[gains.data[at * step] ?? 0] ?? 0;
  const metadata = { ...range, channels, offset: channels === 3 ? COLOR_GAIN_OFFSET : 0 };
  const file = await wrapPixels({ ...gains, channels, depth: 8, data })
    .toColourspace(channels === 3 ? 'srgb' : 'b-w')
    .jpeg({ quality, chromaSubsampling: '4:4:4', optimiseCoding: false })
    .toBuffer();
  return Buffer.concat([
    file.subarray(0, 2),
    ...segment(APP1, XMP_PREFIX, describeGainMap(metadata)),
    ...segment(APP2, ISO_PREFIX, writeIsoMetadata(metadata)),
    file.subarray(2),
  ]);
}

function extremesOf({ data }: Pixels): [lowest: number, highest: number] {
  const counts = new Uint32Array(TOP_CODE + 1);
  for (let at = 0; at < data.length; at++) counts[data[at] ?? 0]!++;
  const passesStrays = (): ((count: number) => boolean) => {
    let seen = 0;
    return (count) => (seen += count) > STRAY_SHARE * data.length;
  };
  return [counts.findIndex(passesStrays()), counts.findLastIndex(passesStrays())];
}

/** The whole file, from the pieces that `JpegEncoder` gives. */
export function withGainMap(
  [head, ...scan]: readonly [Buffer, ...Buffer[]],
  attachments: Attachments,
  map: Buffer,
): Buffer[] {
  const xmp = announceGainMap(attachments.xmp, map.length);
  const embedded = embedInJpeg(head, { ...attachments, xmp });
  const before = [...embedded.slice(0, -1), ...segment(APP2, ISO_PREFIX, ISO_VERSIONS)];
  const after = [...embedded.slice(-1), ...scan];
  const following = indexOfPair(0, { offset: 0, length: 0 }).length + lengthOf(after);
  const primary = lengthOf([...before, ...segment(APP2, MULTI_PICTURE_PREFIX, Buffer.alloc(0))]);
  const index = indexOfPair(primary + following, { offset: following, length: map.length });
  return [...before, ...segment(APP2, MULTI_PICTURE_PREFIX, index), ...after, map];
}

function lengthOf(pieces: readonly Buffer[]): number {
  return pieces.reduce((sum, { length }) => sum + length, 0);
}
