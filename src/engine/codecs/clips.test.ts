import { readFile, writeFile } from 'node:fs/promises';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import {
  counting,
  countOf,
  decodeClip,
  hasFfmpeg,
  LOSSLESS,
  makeClip,
} from '../../../testing/clips.ts';
import { hasSampleData, samplePath } from '../../../testing/sample-data.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { WorkCache } from '../work-cache.ts';
import { readPictureInfo } from './thumbnail.ts';
import { Clips } from './clips.ts';

const at = useScratchFolder();
const clips = new Clips(new WorkCache(2 ** 20), () => undefined, 16 * (32 * 16 * 3));
afterAll(() => clips.clear());
afterEach(() => vi.unstubAllEnvs());

const countAt = async (path: string, moment: Parameters<Clips['frameAt']>[1]): Promise<number> =>
  countOf((await clips.frameAt(path, moment)).pixels.data[0]!);

test('says how to install FFmpeg, and refuses a playlist without it', async () => {
  await writeFile(at('a.mp4'), '\0\0\0\x18ftypisom');
  await writeFile(at('list.mp4'), "ffconcat version 1.0\nfile 'a.mp4'\n");
  await writeFile(at('list.mov'), '#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\na.mp4\n');
  vi.stubEnv('TINTYPE_FFMPEG', at());
  await expect(readPictureInfo(at('a.mp4'))).rejects.toThrow(/Clips need FFmpeg.*has no ffprobe/);
  for (const name of ['list.mp4', 'list.mov']) {
    await expect(readPictureInfo(at(name))).rejects.toThrow(/is not a .* picture, or a clip/);
  }
});

describe.skipIf(!hasFfmpeg)('a clip', () => {
  test.each(['mp4', 'mpegts', 'avi'])(
    'in %s gives the right frame in any order, whatever its name',
    async (format) => {
      const path = await makeClip(
        at('-é 50%d: "x".jpg'),
        `${counting(30)} -c:v libx264 -g 8 -bf 2 -f ${format}`,
      );
      for (const index of [27, 29, 8, 7, 6])
        expect(await countAt(path, { time: index / 10 + 0.04 })).toBe(index);
      expect(await countAt(path, { frame: 7, time: 2 })).toBe(6);
      expect(await countAt(path, { time: 1e6 })).toBe(29);
    },
  );

  test('that was trimmed between key frames starts where it was cut', async () => {
    const whole = await makeClip(at('whole.mp4'), `${counting(20)} -c:v libx264`);
    const path = await makeClip(at('cut.mp4'), `-ss 0.5 -i ${whole} -c copy`);
    expect((await clips.open(path)).times).toHaveLength(15);
    expect([await countAt(path, {}), await countAt(path, { time: 1.4 })]).toEqual([5, 19]);
  });

  // Y′CbCr of the colour (200, 100, 50), from each standard's equations.
  test.each([
    ['Rec. 601, as an untagged small clip is', '123:91:175', ''],
    ['Rec. 709 at full range', '118:92:180', '-vf setparams=colorspace=bt709:range=pc'],
  ])('is read by its matrix and range: %s', async (_, codes, tags) => {
    const path = await makeClip(
      at('a.mp4'),
      `-f lavfi -i color=s=16x16:d=0.04,format=yuv420p,geq=${codes} ${tags} ${LOSSLESS}`,
    );
    const { data } = (await clips.frameAt(path, {})).pixels;
    for (const [channel, code] of [200, 100, 50].entries())
      expect(Math.abs(data[channel]! - code)).toBeLessThanOrEqual(1);
  });

  test('has square pixels', async () => {
    const path = await makeClip(at('a.mov'), `${counting(1)},setsar=3/2 ${LOSSLESS}`);
    expect((await clips.frameAt(path, {})).pixels).toMatchObject({ width: 48, height: 16 });
  });

  test('that is cut off says so, and one with only sound is refused', async () => {
    const path = await makeClip(
      at('a.mp4'),
      `-f lavfi -i testsrc2=s=64x64:d=1 ${LOSSLESS} -movflags faststart`,
    );
    const bytes = await readFile(path);
    await writeFile(path, bytes.subarray(0, bytes.length >> 1));
    expect((await clips.describe(path)).warnings).toEqual([
      '"a.mp4" is cut off or damaged, so some of it is missing.',
    ]);
    await writeFile(path, bytes.subarray(0, 100));
    await expect(clips.describe(path)).rejects.toThrow('Cannot open "a.mp4"');
    await expect(
      readPictureInfo(await makeClip(at('a.m4a'), '-f lavfi -i sine=d=0.1')),
    ).rejects.toThrow('it has no video in it');
  });

  test('gives up a frame that is no longer wanted, and reads the next', async () => {
    const path = await makeClip(at('a.mp4'), `${counting(20)} ${LOSSLESS}`);
    await clips.open(path);
    await expect(clips.frameAt(path, { time: 1 }, AbortSignal.timeout(5))).rejects.toThrow(/abort/);
    expect(await countAt(path, { time: 1.1 })).toBe(11);
  });

  test.skipIf(!hasSampleData)('from a phone is upright, as FFmpeg shows it', async () => {
    const path = samplePath('video', 'phone_rot90_audio.mp4');
    const { pixels } = await clips.frameAt(path, { frame: 2 });
    const theirs = (await decodeClip(path, '-frames:v 2 -pix_fmt rgb24')).subarray(
      pixels.data.length,
    );
    expect(pixels).toMatchObject({ width: 1080, height: 1920 });
    let error = 0;
    for (let index = 0; index < theirs.length; index += 101)
      error += Math.abs(theirs[index]! - pixels.data[index]!);
    expect(error / (theirs.length / 101)).toBeLessThan(2);
  });
});
