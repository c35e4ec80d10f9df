import type { ClipFormatName } from '../../../core/clip.ts';
import { EXACT_SCALING, gainFilter, SCALER_WHITE } from './clip-color.ts';
import type { ClipTarget } from './clip-target.ts';
import { inputOf } from './containers.ts';
import { fileUrlOf } from './ffmpeg.ts';
import type { Clip } from './probe.ts';

/** The sound that each format takes as it is, and what any other becomes. */
const SOUNDS: Readonly<Record<ClipFormatName, readonly [copied: RegExp, encoder: string]>> = {
  mp4: [/^(aac|alac|mp3|e?ac3)$/, 'aac'],
  mov: [/^(aac|alac|e?ac3|pcm_[sf](16|24|32)[lb]e)$/, 'aac'],
  webm: [/^(opus|vorbis)$/, 'libopus'],
};

/** Opus has one layout for each number of channels. FFmpeg takes the one nearest to the sound's. */
const OPUS_LAYOUTS = 'mono|stereo|3.0|quad|5.0|5.1|6.1|7.1';

const LOCATION_TAG = /location|gps|xyz|geo|latitude|longitude|altitude|xmp/i;
const TAG_OF_THE_OLD_FILE = /^(major_brand|minor_version|compatible_brands|encoder|duration)$/i;
const APPLE_LOCATION = 'com.apple.quicktime.location.ISO6709';

/** For an ffmpeg that reads frames from its input, and all else from the clip. */
export function encoderArguments(clip: Clip, target: ClipTarget, draft: string): string[] {
  return [
    // Timestamps are kept as they come, with both inputs moved by the same amount.
    ['-copyts', '-f', 'matroska', '-probesize', '32', '-i', 'pipe:0'],
    ['-itsoffset', (-clip.start).toFixed(6), ...inputOf(clip)],
    ['-map', '0:v', '-fps_mode', 'passthrough', '-enc_time_base:v', clip.tick.join('/')],
    colorArguments(target),
    codecArguments(target),
    soundArguments(clip, target),
    containerArguments(clip, target),
    ['-y', fileUrlOf(draft)],
  ].flat();
}

function colorArguments({ color: { matrix, tags }, depth }: ClipTarget): string[] {
  const filters = [
    ...(depth === 16 ? [gainFilter(SCALER_WHITE)] : []),
    // Chroma is sited on the left, where H.264 and HEVC have it unless they say otherwise.
    `scale=out_color_matrix=${matrix}:out_range=tv:out_h_chr_pos=0:${EXACT_SCALING}`,
    `format=${depth === 8 ? 'yuv420p' : 'yuv420p10le'}`,
    `setparams=range=tv:colorspace=${tags.matrix}:color_primaries=${tags.primaries}:color_trc=${tags.transfer}`,
    'setsar=1',
  ];
  return ['-vf', filters.join(',')];
}

function codecArguments({ format, depth, quality }: ClipTarget): string[] {
  // The default quality comes to a rate factor of 18, at which H.264 is held to look lossless.
  const factor = Math.round(48.5 - quality / 3);
  if (format === 'webm') {
    return [
      '-c:v',
      'libvpx-vp9',
      '-crf',
      `${factor + 6}`,
      '-b:v',
      '0',
      '-cpu-used',
      '4',
      '-row-mt',
      '1',
    ];
  }
  // Apple's players take 10 bits only as HEVC, and HEVC only under this tag.
  const codec =
    depth === 8 ? ['libx264'] : ['libx265', '-tag:v', 'hvc1', '-x265-params', 'log-level=error'];
  return ['-c:v', ...codec, '-crf', `${factor}`, '-preset', 'veryfast'];
}

function soundArguments({ sounds }: Clip, { format }: ClipTarget): string[] {
  const [copied, encoder] = SOUNDS[format];
  return sounds.flatMap(({ stream, codec, channels, language }, index) =>
    [
      ['-map', `1:${stream}`, `-c:a:${index}`],
      copied.test(codec) ? ['copy'] : soundEncoding(encoder, channels, index),
      language ? [`-metadata:s:a:${index}`, `language=${language}`] : [],
    ].flat(),
  );
}

function soundEncoding(encoder: string, channels: number, index: number): string[] {
  const kilobits = Math.max(192, 64 * channels);
  const layout =
    encoder === 'libopus' ? [`-filter:a:${index}`, `aformat=channel_layouts=${OPUS_LAYOUTS}`] : [];
  return [encoder, `-b:a:${index}`, `${kilobits}k`, ...layout];
}

/** Only the tags that are named here are written, and no data track, where a position could hide. */
function containerArguments({ tags }: Clip, { format, metadata }: ClipTarget): string[] {
  const position = tags[APPLE_LOCATION];
  const kept = Object.entries({ ...(position && { location: position }), ...tags }).filter(
    ([name]) =>
      metadata !== 'none' &&
      !TAG_OF_THE_OLD_FILE.test(name) &&
      (metadata === 'all' || !LOCATION_TAG.test(name)),
  );
  const hasMakersTags = kept.some(([name]) => name.startsWith('com.'));
  const flags = `+faststart+write_colr${hasMakersTags ? '+use_metadata_tags' : ''}`;
  return [
    ['-map_metadata', '-1', '-map_chapters', '-1'],
    kept.flatMap(([name, value]) => ['-metadata', `${name}=${value}`]),
    ['-f', format],
    format === 'webm' ? [] : ['-movflags', flags],
  ].flat();
}
