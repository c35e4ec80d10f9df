// Makes clips, and reads them back, with FFmpeg alone.

import { isInstalled, outputOf } from './programs.ts';

export const hasFfmpeg: boolean = isInstalled('ffmpeg') && isInstalled('ffprobe');

const words = (args: string): string[] => args.split(' ').filter(Boolean);

/** Lossless, so that what a test asks of a decoder is all that can differ. */
export const LOSSLESS = '-c:v libx264 -qp 0 -preset ultrafast';

/** The arguments are split at their spaces. */
export async function makeClip(path: string, args: string): Promise<string> {
  await outputOf('ffmpeg', '-v', 'error', ...words(args), `file:${path}`);
  return path;
}

/** The input of a grey clip, in which the luma of frame n, from 0, is 20 + 7n. */
export function counting(frames: number, size = '32x16'): string {
  return `-f lavfi -i color=s=${size}:r=10:d=${frames / 10},format=yuv420p,geq=20+7*N:128:128`;
}

/** The number of the frame of a counting clip whose grey has this code, from 0 to 255. */
export function countOf(code: number): number {
  return Math.round(((code * 219) / 255 + 16 - 20) / 7) + 0;
}

/** Every frame's samples, one after another. */
export function decodeClip(path: string, args = '-pix_fmt rgb24'): Promise<Buffer> {
  const output = words(`-fps_mode passthrough ${args} -f rawvideo -`);
  return outputOf('ffmpeg', '-v', 'error', '-i', `file:${path}`, ...output);
}

type Fields = Readonly<Record<string, unknown>>;

export interface Probed {
  readonly streams: readonly Fields[];
  readonly format: Fields & { readonly tags?: Fields };
  /** When each picture is shown, in seconds. */
  readonly times: readonly number[];
}

export async function probeClip(path: string): Promise<Probed> {
  const args = words(
    '-v error -show_streams -show_format -show_entries frame=media_type,best_effort_timestamp_time -of json',
  );
  const { frames, ...rest } = JSON.parse(
    String(await outputOf('ffprobe', ...args, `file:${path}`)),
  ) as Probed & { frames: Fields[] };
  const pictures = frames.filter((frame) => frame['media_type'] === 'video');
  return { ...rest, times: pictures.map((frame) => Number(frame['best_effort_timestamp_time'])) };
}
