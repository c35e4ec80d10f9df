import { join } from 'node:path';
import { hasFfmpeg } from '../testing/clips.ts';
import { outputOf } from '../testing/programs.ts';
import { photoDocument } from '../src/core/graph/recipe.ts';
import { Engine } from '../src/engine/index.ts';
import { ms, times, type Finding, type Workbench } from './benchmark.ts';
import type { ExportCost } from './export-once.ts';
import { median, race } from './timing.ts';

const [SHORT, LONG] = [60, 600];
const AS_OURS = '-c:v libx264 -crf 18 -preset veryfast -pix_fmt yuv420p'.split(' ');

/** About the work of `colorEdits`, which FFmpeg does on 8-bit codes. */
const THEIR_EDITS =
  'colortemperature=5500,curves=preset=increase_contrast,vibrance=0.3,eq=saturation=1.2';

const ffmpeg = (...args: string[]): Promise<Buffer> =>
  outputOf('ffmpeg', '-v', 'error', '-y', ...args);

async function costOf(input: string, output: string): Promise<ExportCost> {
  const script = join(import.meta.dirname, 'video-once.ts');
  const printed = await outputOf(process.execPath, ...process.execArgv, script, input, output);
  return JSON.parse(String(printed)) as ExportCost;
}

/** A pan across the photo at 720p, with a key frame every second as a phone's clips have. */
export async function video({ photo, scratch }: Workbench): Promise<Finding[]> {
  if (!hasFfmpeg) return [{ work: 'Clips', measured: 'skipped, as FFmpeg is not installed' }];
  const [short, long, output] = ['short', 'long', 'out'].map((name) =>
    join(scratch, `${name}.mp4`),
  ) as [string, string, string];
  const pan = `scale=1920:-2,loop=${SHORT}:1,setpts=N/30/TB,crop=1280:720:4*n:2*n`;
  await ffmpeg(
    '-i',
    photo,
    '-vf',
    pan,
    '-r',
    '30',
    '-frames:v',
    `${SHORT}`,
    '-g',
    '30',
    ...AS_OURS,
    short,
  );
  await ffmpeg('-stream_loop', `${LONG / SHORT - 1}`, '-i', short, '-c', 'copy', long);

  const [few, many] = [await costOf(short, output), await costOf(long, output)];
  const { plain, filtered } = await race(
    {
      plain: () => ffmpeg('-i', long, ...AS_OURS, output),
      filtered: () => ffmpeg('-i', long, '-vf', THEIR_EDITS, ...AS_OURS, output),
    },
    { rounds: 1, warmUp: 0 },
  );
  const growth = many.peakBytes / few.peakBytes;
  return [
    {
      work: `Four colour filters on ${LONG} frames of 720p, H.264 to H.264`,
      measured: `${ms(many.milliseconds / LONG)} a frame, ${times(many.milliseconds / filtered)} FFmpeg with four filters, ${times(many.milliseconds / plain)} with none`,
    },
    {
      work: 'Its peak memory, without FFmpeg’s',
      measured: `${Math.round(many.peakBytes / 1e6)} MB, ${times(growth)} that of ${SHORT} frames`,
      target: 'at most 1.2×',
      met: growth <= 1.2,
    },
    await scrubbing(long),
  ];
}

async function scrubbing(clip: string): Promise<Finding> {
  const engine = await Engine.create();
  const timeOf = async (frame: number): Promise<number> => {
    const start = performance.now();
    await engine.render({ ...photoDocument(clip), time: frame / 30 });
    return performance.now() - start;
  };
  const [jumps, steps]: [number[], number[]] = [[], []];
  for (let turn = 1; turn <= 9; turn++) {
    const frame = (turn * 257) % (LONG - 10);
    jumps.push(await timeOf(frame));
    for (let step = 1; step <= 5; step++) steps.push(await timeOf(frame + step));
  }
  await engine.close();
  return {
    work: 'Scrubbing that clip',
    measured: `${ms(median(jumps))} a jump, ${ms(median(steps))} a step`,
  };
}
