import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { largestDifference, sharpOf, storedPixels } from '../../../testing/picture-files.ts';
import { runTintype } from '../../../testing/run-tintype.ts';
import { mottled, photograph, seenThrough, type Scene } from '../../../testing/scenes.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { sharp } from '../../engine/codecs/libvips.ts';

const scratch = useScratchFolder();
const run = (args: string | string[]) => runTintype(scratch(), args);

const street = mottled(3);
const from = (x: number, y: number): Scene => seenThrough(street, [1, 0, x, 0, 1, y, 0, 0, 1]);

async function shoot(name: string, scene: Scene): Promise<void> {
  await sharpOf(photograph(scene, { width: 160, height: 120 }))
    .withExif({ IFD0: { Artist: `Frame ${name.at(-5)}` } })
    .png()
    .toFile(scratch(name));
}

test('stacks a folder and a file of awkward names, with a report and the aligned frames', async () => {
  const folder = 'Árvíz 写真';
  mkdirSync(scratch(folder));
  const names = [
    `${folder}/${'é #1 50%?1.png'.normalize('NFD')}`,
    `${folder}/é <b>2.png`,
    `${folder}/z3.png`,
    '-4.png',
  ];
  const scenes = [from(-4, 0), from(0, 0), () => 1, from(0, 6)];
  for (const [index, name] of names.entries()) await shoot(name, scenes[index]!);
  writeFileSync(scratch(folder, 'notes.txt'), 'Not a frame.');

  const flags = '-o out.png --reference 2 --report report.json --save-aligned aligned'.split(' ');
  const { status, stdout, stderr } = await run(['stack', ...flags, '--', folder, '-4.png']);
  expect(stderr).toMatch(/^tintype: "z3.png" is left out because .*\.\n$/);
  expect(stdout).toMatch(/^out.png: 156 × 114, 8-bit sRGB PNG, .*, from 3 of 4 frames\n$/);
  expect(status).toBe(0);

  const near = (...numbers: number[]) => numbers.map((number) => expect.closeTo(number, 1));
  expect(JSON.parse(readFileSync(scratch('report.json'), 'utf8')).frames).toMatchObject([
    { path: names[0], used: true, homography: near(1, 0, -4, 0, 1, 0, 0, 0, 1) },
    { path: names[1], used: true, homography: [1, 0, 0, 0, 1, 0, 0, 0, 1] },
    { path: names[2], used: false, homography: null },
    { path: names[3], used: true, homography: near(1, 0, 0, 0, 1, 6, 0, 0, 1) },
  ]);
  expect((await sharp(scratch('out.png')).metadata()).exif?.includes('Frame 2')).toBe(true);

  const { data } = await storedPixels(scratch('out.png'));
  const copies = readdirSync(scratch('aligned')).sort();
  expect(copies.map((name) => name[0])).toEqual(['1', '2', '4']);
  for (const name of copies) {
    const copy = await storedPixels(scratch('aligned', name));
    expect(largestDifference(copy.data, data)).toBeLessThan(2);
  }
});

test('refuses wrong usage, and targets that it may not write, before any work', async () => {
  for (const name of ['a.png', 'b.png']) await shoot(name, street);
  const refusals = [
    ['a.png -o out.png', 2, 'from 2 to 1000 frames, and was given 1'],
    ['a.png b.png -o out.png --reference 3', 2, 'only 2 frames'],
    ['a.png b.png -o out.png --report b.png --force', 1, 'originals are never replaced'],
  ] as const;
  for (const [args, status, message] of refusals) {
    const stderr = expect.stringContaining(message);
    expect(await run(`stack ${args}`)).toMatchObject({ status, stderr });
  }
  expect(existsSync(scratch('out.png'))).toBe(false);
});
