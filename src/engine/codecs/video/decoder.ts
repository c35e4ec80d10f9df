import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { frameIndexAt } from '../../../core/clip.ts';
import { allocateSamples, bytesOf, type SourcePixels } from '../../../core/pixels.ts';
import { withEncoding } from '../source-color.ts';
import { EXACT_SCALING, gainFilter, SCALER_WHITE } from './clip-color.ts';
import { inputOf } from './containers.ts';
import { start, type Ending, type Running } from './ffmpeg.ts';
import { secondsOf, type Clip, type ClipHeader } from './probe.ts';

export interface DecodedFrame {
  readonly stamp: number;
  readonly pixels: SourcePixels;
}

/** Where to start: the seconds to seek to, if any, and the first timestamp that is wanted. */
interface Cue {
  readonly seek: number | undefined;
  readonly stamp: number;
}

/** MPEG streams have no index, and a seek in one lands only near its target. */
const BLIND_SEEK_MARGIN = 1;

export function keyTimeBefore({ keyTimes, times }: Clip, index: number): number {
  return keyTimes[frameIndexAt(keyTimes, times[index]!)] ?? 0;
}

export function cueOf(clip: Clip, index: number): Cue {
  const { stamps, tick, container } = clip;
  const time = keyTimeBefore(clip, index) - (container.startsWith('mpeg') ? BLIND_SEEK_MARGIN : 0);
  return { seek: time > 0 ? secondsOf(stamps[0]!, tick) + time : undefined, stamp: stamps[index]! };
}

/** One run of ffmpeg, which gives a clip's frames in order. It works one frame ahead, then waits. */
export class Decoder {
  readonly #header: ClipHeader;
  readonly #running: Running;
  readonly #chunks: AsyncIterator<Buffer, undefined>;
  readonly #lines: AsyncIterator<string, undefined>;
  #leftOver: Uint8Array = new Uint8Array(0);
  #ahead: Promise<DecodedFrame | undefined>;

  constructor(header: ClipHeader, cue?: Cue) {
    this.#header = header;
    this.#running = start('ffmpeg', argumentsFor(header, cue));
    const { stdout, stdio } = this.#running.child;
    this.#chunks = stdout[Symbol.asyncIterator]();
    const lines = createInterface(stdio[3] as Readable);
    stdio[3]?.once('close', () => lines.close());
    this.#lines = lines[Symbol.asyncIterator]();
    this.#ahead = this.#read();
  }

  get ended(): Promise<Ending> {
    return this.#running.ended;
  }

  /** Nothing once the process has ended, for whatever reason. */
  next(): Promise<DecodedFrame | undefined> {
    const frame = this.#ahead;
    this.#ahead = frame.then(() => this.#read());
    return frame;
  }

  stop(): Promise<void> {
    return this.#running.stop();
  }

  async #read(): Promise<DecodedFrame | undefined> {
    const { width, height, depth, hasAlpha, color } = this.#header;
    const stamp = await this.#nextStamp();
    if (stamp === undefined) return undefined;
    const channels = hasAlpha ? 4 : 3;
    const data = allocateSamples(depth, width * height * channels);
    if (!(await this.#fill(bytesOf(data)))) return undefined;
    return {
      stamp,
      pixels: withEncoding({ width, height, channels, depth, data }, color.encoding),
    };
  }

  async #nextStamp(): Promise<number | undefined> {
    for (;;) {
      const { value: line } = await this.#lines.next();
      if (line === undefined) return undefined;
      const stamp = /^frame:.* pts:(\S+)/.exec(line)?.[1];
      if (stamp) return Number(stamp);
    }
  }

  async #fill(bytes: Uint8Array): Promise<boolean> {
    for (let filled = 0; filled < bytes.length;) {
      const chunk =
        this.#leftOver.length > 0
          ? this.#leftOver
          : (await this.#chunks.next().catch(() => undefined))?.value;
      if (!chunk) return false;
      const part = chunk.subarray(0, bytes.length - filled);
      bytes.set(part, filled);
      filled += part.length;
      this.#leftOver = chunk.subarray(part.length);
    }
    return true;
  }
}

function rawFormatOf(depth: 8 | 16, hasAlpha: boolean): string {
  if (depth === 8) return hasAlpha ? 'rgba' : 'rgb24';
  return hasAlpha ? 'rgba64le' : 'rgb48le';
}

function argumentsFor(header: ClipHeader, cue: Cue | undefined): string[] {
  const { width, height, color, tick } = header;
  const raw = rawFormatOf(header.depth, header.hasAlpha);
  const filters = [
    header.isInterlaced && 'yadif=deint=interlaced',
    `settb=${tick.join('/')}`,
    cue && `trim=start_pts=${cue.stamp}`,
    `scale=${width}:${height}:in_color_matrix=${color.matrix}:in_range=${color.range}:${EXACT_SCALING}`,
    `format=${raw}`,
    header.depth === 16 && color.hasChroma && gainFilter(1 / SCALER_WHITE),
    // Raw frames have no timestamps, so those go down a pipe of their own. Only a frame with some
    // metadata is printed.
    'metadata=add:key=tintype:value=1',
    String.raw`metadata=print:key=tintype:direct=1:file='pipe\:3'`,
  ];
  // Rounded up, since a seek goes back to the key frame before.
  const seek = cue?.seek && [
    '-seek_timestamp',
    '1',
    '-noaccurate_seek',
    '-ss',
    (cue.seek + 1e-6).toFixed(6),
  ];
  return [
    ['-nostdin', '-copyts', ...(seek || [])],
    header.decoder ? [`-c:${header.stream}`, header.decoder] : [],
    inputOf(header),
    ['-map', `0:${header.stream}`, '-vf', filters.filter(Boolean).join(',')],
    ['-fps_mode', 'passthrough', '-enc_time_base', tick.join('/')],
    // With threads, the raw "encoder" holds frames back.
    ['-threads', '1', '-pix_fmt', raw, '-f', 'rawvideo', 'pipe:1'],
  ].flat();
}
