import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import sharp from 'sharp';
import { beforeEach, expect, test } from 'vitest';
import { patchPixels, sharpOf, storedPixels } from '../../../testing/picture-files.ts';
import { runTintype } from '../../../testing/run-tintype.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';

const scratch = useScratchFolder();
const run = (args) => runTintype(scratch(), `render ${args}`);
const greyOf = async (...path) => (await storedPixels(scratch(...path))).data[0];

beforeEach(async () => {
  mkdirSync(scratch('in'));
  await sharpOf(patchPixels([[255, 255, 255]])).toFile(scratch('in/a.jpg'));
  await sharpOf(patchPixels([[0, 0, 0]])).toFile(scratch('in/a.png'));
});

test('a bad file is named, the rest keep their formats and are finished, and the status is 1', async () => {
  writeFileSync(scratch('in/0 bad.jpg'), 'Words.');
  writeFileSync(scratch('in/notes.txt'), 'Words.');
  const { status, stdout, stderr } = await run('in -o out/new -f exposure:ev=-1');
  expect(status).toBe(1);
  expect(stderr).toMatch(/^tintype: .*"0 bad\.jpg".*\ntintype: 1 of 3 pictures failed\.\n$/);
  expect(stdout.trim().split('\n')).toHaveLength(2);
  expect(readdirSync(scratch('out/new'))).toEqual(['a.jpg', 'a.png']);
  expect((await sharp(scratch('out/new/a.png')).metadata()).format).toBe('png');
  // White, one stop down, through the sRGB curve.
  expect(Math.abs((await greyOf('out/new/a.jpg')) - 187.5)).toBeLessThan(1);

  expect((await run('in/a.jpg in/a.png -o out/new')).stderr).toContain('add --force');
});

test('photos exported into their own folder, or onto a link to one, leave their sources alone', async () => {
  symlinkSync('a.png', scratch('in/a-2.jpg'));
  const sources = () => ['a.jpg', 'a.png'].map((name) => readFileSync(scratch('in', name)));
  const before = sources();
  expect(await run('in/a.jpg in/a.png -o in --format jpeg --force')).toMatchObject({ status: 0 });
  expect(sources()).toEqual(before);
  expect([await greyOf('in/a-3.jpg'), await greyOf('in/a-4.jpg')]).toEqual([255, 0]);
});

test('a pattern names the files, and a fault that all would share is told once', async () => {
  await run('in -o out --name trip-{number}-{name} --format webp');
  expect(readdirSync(scratch('out'))).toEqual(['trip-1-a.webp', 'trip-2-a.webp']);
  const patterns = ['../{name}', '{number', '{name}.jpg --format png', '{name}.jpg --depth 16'];
  for (const flags of [
    ...patterns.map((each) => `--name ${each}`),
    '-f exposure:ev=99',
    '-o a.cube',
  ]) {
    expect(await run(`in -o other ${flags}`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^.*\n$/),
    });
  }
  expect(readdirSync(scratch())).toEqual(['in', 'out']);
});

test('an extension in the pattern chooses the format', async () => {
  await run('in -o out --name {number}.webp');
  expect(readdirSync(scratch('out'))).toEqual(['1.webp', '2.webp']);
  expect((await sharp(scratch('out/2.webp')).metadata()).format).toBe('webp');
});

test('--hdr gives each JPEG a gain map, and says which files cannot hold one', async () => {
  const { status, stderr } = await run('in -o out/ --hdr -f exposure:ev=1');
  expect(status).toBe(0);
  expect(stderr).toContain('"a.png" holds the standard picture');
  expect((await sharp(scratch('out/a.jpg')).metadata()).gainMap).toBeDefined();
});
