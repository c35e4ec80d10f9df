import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { noisePixels, sharpOf } from '../../testing/picture-files.ts';
import { runTintype } from '../../testing/run-tintype.ts';
import { useScratchFolder } from '../../testing/scratch-folder.ts';
import { parseCapture } from '../core/capture/parse.ts';

const scratch = useScratchFolder();
const render = (args: string) => runTintype(scratch(), `render in.png -f sharpen ${args}`);

beforeEach(() =>
  sharpOf(noisePixels(40, 30, 3, 16))
    .png()
    .toFile(scratch('in.png')),
);

test('a capture is named after its file, and leaves the output as it would have been', async () => {
  expect(await render('-o a.png --capture Before.json')).toMatchObject({ status: 0, stderr: '' });
  await render('-o b.png');
  expect(readFileSync(scratch('a.png'))).toEqual(readFileSync(scratch('b.png')));

  const { name, passes } = parseCapture(readFileSync(scratch('Before.json'), 'utf8'), '');
  expect(name).toBe('Before');
  expect(passes.at(-1)?.label).toContain('Sharpen');
});

test.each([
  [1, '-o a.png --backend cpu --capture a.gputrace', 'Only Metal'],
  [1, '-o a.png --capture old.json', 'add --force'],
  [1, '-o a.png --capture gone/a.json', 'gone does not exist'],
  [2, '-o a.png --capture a.txt', 'must end in .json or .gputrace'],
  [2, '-o a.json --format png --capture a.json', 'both the output and the capture'],
])('status %i for %s, with nothing written', async (status, args, message) => {
  writeFileSync(scratch('old.json'), 'old');
  expect(await render(args)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(readdirSync(scratch())).toEqual(['in.png', 'old.json']);
});
