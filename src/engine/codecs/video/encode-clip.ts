import { fileError } from '../../files/file-error.ts';
import type { ClipTarget } from './clip-target.ts';
import { encoderArguments } from './encoder-arguments.ts';
import { start } from './ffmpeg.ts';
import { secondsOf, type Clip } from './probe.ts';
import { frameHeader, streamHeader } from './raw-matroska.ts';

/**
 * Writes a frame in the place of each of the clip's, with the clip's sound, to `draft`. `render`
 * fills in one frame while the one before goes to the encoder.
 */
export async function encodeClip(
  clip: Clip,
  target: ClipTarget,
  draft: string,
  render: (index: number, into: ArrayBuffer) => Promise<void>,
  signal: AbortSignal | undefined,
): Promise<void> {
  const { width, height, depth } = target;
  const buffers = [0, 1].map(() => new Uint8Array((width * height * 3 * depth) / 8));
  const { times, duration, stamps, tick } = clip;
  // The picture may start after the sound.
  const delay = Math.max(0, secondsOf(stamps[0]!, tick) - clip.start);
  const encoder = start('ffmpeg', encoderArguments(clip, target, draft));
  const { stdin } = encoder.child;
  const send = (bytes: Uint8Array): Promise<boolean> =>
    new Promise((settle) => stdin.write(bytes, (error) => settle(!error)));
  const stop = (): void => void encoder.stop();

  signal?.addEventListener('abort', stop);
  try {
    let sent = send(streamHeader(target, depth, usualInterval(clip)));
    for (const [index, time] of times.entries()) {
      const bytes = buffers[index % buffers.length]!;
      await render(index, bytes.buffer);
      if (!(await sent)) break;
      stdin.write(frameHeader(bytes.length, delay + time, (times[index + 1] ?? duration) - time));
      sent = send(bytes);
    }
    const isWhole = await sent;
    stdin.end();
    const { succeeded, complaints } = await encoder.ended;
    signal?.throwIfAborted();
    // Some versions exit with 0 after failing to write the end of the file.
    if (succeeded && isWhole && !complaints.some((line) => /^error (writ|clos)ing/i.test(line)))
      return;
    throw fileError('write', target.path, reasonOf(complaints));
  } finally {
    signal?.removeEventListener('abort', stop);
    await encoder.stop();
  }
}

/** The mean of the intervals near the median: a pause does not count, nor does a timestamp's rounding. */
function usualInterval({ times, duration }: Clip): number {
  const intervals = times.map((time, index) => (times[index + 1] ?? duration) - time);
  const median = intervals.sort((a, b) => a - b)[intervals.length >> 1]!;
  const usual = intervals.filter((interval) => Math.abs(interval - median) <= median / 4);
  return usual.reduce((sum, interval) => sum + interval) / usual.length;
}

function reasonOf(complaints: readonly string[]): string {
  if (complaints.some((line) => line.includes('No space left'))) return 'the disk is full';
  const [first] = complaints;
  return first ? `FFmpeg said "${first.replace(/\.$/, '')}"` : 'FFmpeg stopped before the end';
}
