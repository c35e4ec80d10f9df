// What the window and the engine both know about video.

import { z } from 'zod';
import { exportOptionsSchema, type ExportResult } from './export-options.ts';

export const CLIP_FORMAT_NAMES = ['mp4', 'mov', 'webm'] as const;
export type ClipFormatName = (typeof CLIP_FORMAT_NAMES)[number];

export const CLIP_FORMAT_TITLES: Readonly<Record<ClipFormatName, string>> = {
  mp4: 'MP4',
  mov: 'QuickTime',
  webm: 'WebM',
};

/** The profiles whose primaries video has a tag for. */
export const CLIP_PROFILES = ['srgb', 'display-p3', 'rec2020'] as const;
export type ClipProfile = (typeof CLIP_PROFILES)[number];

/** A depth of 16 gives 10 bits. */
export const clipOptionsSchema = exportOptionsSchema.extend({
  format: z.enum(CLIP_FORMAT_NAMES).optional(),
});

export type ClipOptions = z.infer<typeof clipOptionsSchema>;

export interface ClipResult extends Omit<ExportResult, 'format' | 'depth'> {
  readonly format: ClipFormatName;
  readonly depth: 8 | 10;
  readonly frames: number;
  /** In seconds. */
  readonly duration: number;
}

export function clipFormatOf(path: string): ClipFormatName | undefined {
  return CLIP_FORMAT_NAMES.find((format) => path.toLowerCase().endsWith(`.${format}`));
}

/** A time that was typed or stored to the millisecond still means the frame that starts then. */
const ROUNDING = 0.0005;

/** Which frame is showing at `time`, given when each starts. */
export function frameIndexAt(times: readonly number[], time: number): number {
  let [low, high] = [0, times.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (times[middle]! <= time + ROUNDING) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** As in 1:02.50. */
export function formatTime(seconds: number): string {
  const hundredths = Math.round(seconds * 100);
  const rest = ((hundredths % 6000) / 100).toFixed(2).padStart(5, '0');
  return `${Math.floor(hundredths / 6000)}:${rest}`;
}
