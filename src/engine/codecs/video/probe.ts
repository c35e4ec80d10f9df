// What ffprobe says of a clip.

import { text } from 'node:stream/consumers';
import { z } from 'zod';
import type { TintypeError } from '../../../core/errors.ts';
import type { Size } from '../../../core/geometry.ts';
import { checkSize } from '../readers/picture-file.ts';
import { fileError } from '../../files/file-error.ts';
import { clipColorOf, type ClipColor } from './clip-color.ts';
import { clipFileAt, inputOf, type ClipFile } from './containers.ts';
import { start } from './ffmpeg.ts';

/** 16K, at 16 by 9. */
const MAX_PIXELS = 2 ** 27;

export type Ratio = readonly [numerator: number, denominator: number];

export interface Sound {
  readonly stream: number;
  readonly codec: string;
  readonly channels: number;
  readonly language: string | undefined;
}

/** Its size is as a player shows it: upright, with square pixels. */
export interface ClipHeader extends ClipFile, Size {
  readonly stream: number;
  readonly depth: 8 | 16;
  readonly hasAlpha: boolean;
  /** The decoder to name, where the one that FFmpeg would choose loses something. */
  readonly decoder: string | undefined;
  readonly isInterlaced: boolean;
  readonly color: ClipColor;
  /** The seconds that a timestamp counts. */
  readonly tick: Ratio;
  /** When the first of its streams starts, in seconds. */
  readonly start: number;
  readonly sounds: readonly Sound[];
  readonly tags: Readonly<Record<string, string>>;
}

export interface Clip extends ClipHeader {
  /** Each frame's timestamp, in order. */
  readonly stamps: readonly number[];
  /** The seconds from the first frame to each. */
  readonly times: readonly number[];
  /** The same, for the frames that decoding can start from. */
  readonly keyTimes: readonly number[];
  readonly duration: number;
  readonly isDamaged: boolean;
}

const tags = z.record(z.string(), z.string()).default({});
const word = z.string().default('unknown');
const ratio = word.transform((written): Ratio => {
  const [numerator, denominator] = written.split(/[:/]/).map(Number);
  return numerator && denominator ? [numerator, denominator] : [1, 1];
});

const streamSchema = z.object({
  index: z.int(),
  codec_type: word,
  codec_name: word,
  width: z.int().default(0),
  height: z.int().default(0),
  channels: z.int().default(2),
  pix_fmt: word,
  field_order: word,
  color_range: word,
  color_space: word,
  color_primaries: word,
  color_transfer: word,
  time_base: ratio,
  sample_aspect_ratio: ratio,
  disposition: z.object({ attached_pic: z.int() }).optional(),
  side_data_list: z.array(z.object({ rotation: z.number().optional() })).default([]),
  tags,
});

export type Stream = z.infer<typeof streamSchema>;

const reportSchema = z.object({
  streams: z.array(streamSchema),
  format: z.object({ start_time: z.coerce.number().catch(0), tags }),
});

/** The spatial track of newer iPhones, which FFmpeg cannot read, comes with an ordinary one. */
const UNREADABLE_SOUND = ['unknown', 'none', 'apple_apac'];

const ALPHA_DECODERS: Readonly<Record<string, string>> = { vp8: 'libvpx', vp9: 'libvpx-vp9' };

export function unreadableClip(path: string, complaints: readonly string[] = []): TintypeError {
  const reason = 'it is cut off, damaged or a kind of clip that FFmpeg does not read';
  return fileError('open', path, reason, complaints.join('\n'));
}

async function probe(file: ClipFile, args: readonly string[]) {
  const { child, ended } = start('ffprobe', [...args, ...inputOf(file)]);
  const [report, { succeeded, complaints }] = await Promise.all([text(child.stdout), ended]);
  if (!succeeded) throw unreadableClip(file.path, complaints);
  return { report, complaints };
}

export async function readClipHeader(path: string): Promise<ClipHeader> {
  const file = await clipFileAt(path);
  const { report } = await probe(file, ['-show_streams', '-show_format', '-of', 'json']);
  const { streams, format } = reportSchema.parse(JSON.parse(report));
  const video = streams.find(
    (each) => each.codec_type === 'video' && !each.disposition?.attached_pic,
  );
  if (!video) throw fileError('open', path, 'it has no video in it');
  if (video.pix_fmt === 'unknown' || video.width * video.height === 0) throw unreadableClip(path);
  const size = shownSizeOf(video);
  checkSize(path, size, MAX_PIXELS);
  const decoder = alphaDecoderOf(video);
  return {
    ...file,
    ...size,
    stream: video.index,
    depth: /(?<!(rgb|bgr)(444|555|565))[lb]e$/.test(video.pix_fmt) ? 16 : 8,
    decoder,
    hasAlpha: decoder !== undefined || /^(yuva|gbrap|ya|argb|abgr|rgba|bgra)/.test(video.pix_fmt),
    isInterlaced: /^[tb]{2}$/.test(video.field_order),
    color: clipColorOf(video),
    tick: video.time_base,
    start: format.start_time,
    sounds: streams
      .filter((each) => each.codec_type === 'audio' && !UNREADABLE_SOUND.includes(each.codec_name))
      .map((each) => ({
        stream: each.index,
        codec: each.codec_name,
        channels: each.channels,
        language: each.tags['language'],
      })),
    tags: format.tags,
  };
}

/** WebM keeps alpha beside the picture, where only libvpx looks for it. */
function alphaDecoderOf({ codec_name: codec, tags: own }: Stream): string | undefined {
  const hasAlpha = Object.entries(own).some(
    ([name, value]) => /^alpha_mode$/i.test(name) && value === '1',
  );
  return hasAlpha ? ALPHA_DECODERS[codec] : undefined;
}

function shownSizeOf({
  width,
  height,
  sample_aspect_ratio: [across, down],
  side_data_list,
}: Stream): Size {
  const wide = Math.max(1, Math.round((width * across) / down));
  const isOnItsSide = side_data_list.some(({ rotation = 0 }) => Math.abs(rotation) % 180 === 90);
  return isOnItsSide ? { width: height, height: wide } : { width: wide, height };
}

/** Reads through the whole file, but decodes nothing. */
export async function readClip(path: string): Promise<Clip> {
  const header = await readClipHeader(path);
  const fields = ['-show_entries', 'packet=pts,dts,duration,flags', '-of', 'csv=p=0'];
  const { report, complaints } = await probe(header, [
    '-select_streams',
    `${header.stream}`,
    ...fields,
  ]);
  const packets = report
    .split('\n')
    .map(packetOf)
    .filter(({ stamp }) => Number.isFinite(stamp))
    .sort((a, b) => a.stamp - b.stamp);
  // A clip that was trimmed without encoding it again holds frames that are never shown.
  const shown = packets.filter(({ flags }) => !flags.includes('D'));
  const stamps = [...new Set(shown.map(({ stamp }) => stamp))];
  const [first, last] = [shown[0], shown.at(-1)];
  if (!first || !last) throw unreadableClip(path, complaints);

  const timeOf = (stamp: number): number => secondsOf(stamp - first.stamp, header.tick);
  return {
    ...header,
    stamps,
    times: stamps.map(timeOf),
    keyTimes: packets.filter(({ flags }) => flags.includes('K')).map(({ stamp }) => timeOf(stamp)),
    duration: timeOf(
      last.stamp + (last.duration || last.stamp - (stamps.at(-2) ?? last.stamp - 1)),
    ),
    isDamaged: complaints.some((line) => /partial file|premature|corrupt|truncat/i.test(line)),
  };
}

function packetOf(line: string): { stamp: number; duration: number; flags: string } {
  const [shown = '', decoded = '', duration = '', flags = ''] = line.split(',');
  return {
    stamp: parseInt(shown === 'N/A' ? decoded : shown),
    duration: parseInt(duration),
    flags,
  };
}

export function secondsOf(ticks: number, [numerator, denominator]: Ratio): number {
  return (ticks * numerator) / denominator;
}
