import { readdirSync } from 'node:fs';
import { mkdir, readdir } from 'node:fs/promises';
import sharp from 'sharp';
import { describe, expect, test, vi } from 'vitest';
import { counting, hasFfmpeg, LOSSLESS, makeClip, probeClip } from '../../../testing/clips.ts';
import { outputOf } from '../../../testing/programs.ts';
import { runTintype } from '../../../testing/run-tintype.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';

const at = useScratchFolder();

describe.skipIf(!hasFfmpeg)('render, given a clip,', () => {
  test('takes a picture at a time, and keeps it a clip in a batch', async () => {
    await mkdir(at('in'));
    await makeClip(at('in', 'a.mov'), `${counting(9)} ${LOSSLESS}`);
    expect(await runTintype(at(), 'render in/a.mov -o in/b.png --time 0.7')).toMatchObject({
      status: 0,
    });
    // Video's curve is not sRGB's, so the same light has another code.
    const light = ((20 + 7 * 7 - 16) / 219 + 0.0993) ** (1 / 0.45) / 1.0993 ** (1 / 0.45);
    const [grey] = await sharp(at('in', 'b.png')).raw().toBuffer();
    expect(Math.abs(grey - 255 * (1.055 * light ** (1 / 2.4) - 0.055))).toBeLessThan(1.5);

    const { stdout } = await runTintype(at(), 'render in -o out -f sepia --format jpeg');
    expect(stdout).toContain('a.mov: 32 × 16, 8-bit QuickTime, 0:00.90');
    expect(await readdir(at('out'))).toEqual(['a.mov', 'b.jpg']);
    expect((await probeClip(at('out', 'a.mov'))).times).toHaveLength(9);
  });

  test('leaves no file and no process after Ctrl-C', async () => {
    await makeClip(at('in.mp4'), `-f lavfi -i color=s=16x16:d=200 ${LOSSLESS}`);
    const running = async (): Promise<string[]> =>
      String(await outputOf('ps', '-Aww', '-o', 'args'))
        .split('\n')
        .filter((line) => line.includes(`file:${at()}`));
    const { signal } = await runTintype(at(), 'render in.mp4 -o out.mp4', (child) => {
      const isWriting = async (): Promise<boolean> =>
        readdirSync(at()).length > 1 && (await running()).length === 2;
      void vi.waitUntil(isWriting, { timeout: 20_000 }).then(() => child.kill('SIGINT'));
    });
    expect(signal).toBe('SIGINT');
    expect(await readdir(at())).toEqual(['in.mp4']);
    expect(await running()).toEqual([]);
  });
});
