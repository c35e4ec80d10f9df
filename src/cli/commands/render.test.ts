import {
  mkdirSync,
  readFileSync,
  readdirSync,
  renameSync,
  symlinkSync,
  watch,
  writeFileSync,
} from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { noisePixels, patchPixels, sharpOf, storedPixels } from '../../../testing/picture-files.ts';
import { runTintype } from '../../../testing/run-tintype.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';

const scratch = useScratchFolder();
const run = (args: string | string[]) => runTintype(scratch(), args);

// White, and two stops down through the sRGB curve: near enough to a code that dither leaves it.
const [WHITE, QUARTER] = [255, 137];

beforeEach(async () => {
  await sharpOf(
    patchPixels([
      [WHITE, WHITE, WHITE],
      [WHITE, WHITE, WHITE],
    ]),
  )
    .png()
    .toFile(scratch('in.png'));
});

async function rendered(args: string) {
  expect(await run(`render ${args} -o out.png --quiet`)).toMatchObject({
    status: 0,
    stdout: '',
    stderr: '',
  });
  const { data, width, height, channels } = await storedPixels(scratch('out.png'));
  return {
    width,
    height,
    corner: data[0],
    centre: data[((height / 2) * width + width / 2) * channels],
    last: data.at(-1),
  };
}

function writeEdits(name: string, path: string | undefined, ev: unknown = -1) {
  const nodes = [
    { id: 'photo', type: 'source', params: { path } },
    { id: 'dim', type: 'exposure', inputs: { image: 'photo' }, params: { ev } },
  ];
  writeFileSync(
    scratch(name),
    JSON.stringify({ format: 'tintype', version: 1, nodes, output: 'dim' }),
  );
}

test('filters follow the recipe, and the result can be shrunk', async () => {
  writeEdits('look.tintype', undefined);
  expect(
    await rendered('in.png --recipe look.tintype -f exposure:ev=-1 --long-edge 8'),
  ).toMatchObject({ corner: QUARTER, width: 8, height: 4 });
});

test("a document's paths are relative to itself", async () => {
  mkdirSync(scratch('edits'));
  writeEdits('edits/a.tintype', '../in.png', -2);
  expect(await rendered('edits/a.tintype')).toMatchObject({ corner: QUARTER });
});

test('a mask in the chain limits the next filter', async () => {
  expect(await rendered('in.png -f radial-mask:inner=3,outer=6 -f exposure:ev=-2')).toMatchObject({
    centre: WHITE,
    corner: QUARTER,
  });
});

test('a mask can come from a file', async () => {
  await sharpOf(
    patchPixels([
      [0, 0, 0],
      [WHITE, WHITE, WHITE],
    ]),
  )
    .png()
    .toFile(scratch('mask.png'));
  expect(await rendered('in.png -f exposure:ev=-2,mask=@mask.png')).toMatchObject({
    corner: WHITE,
    last: QUARTER,
  });
});

test.each(['é #1 50%?'.normalize('NFC'), 'é #1 50%?'.normalize('NFD'), '<b> $(x) [1]', '-h'])(
  'the name %s works both ways',
  async (name) => {
    mkdirSync(scratch('Árvíz 写真'));
    renameSync(scratch('in.png'), scratch(`${name}.png`));
    const output = `Árvíz 写真/${name}.tif`;
    expect(await run(['render', '-o', output, '--', `${name}.png`])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`${output}: 32 × 16`),
    });
    expect(await run(['render', output, '-o', `${name}.jpg`])).toMatchObject({ status: 0 });
    expect((await storedPixels(scratch(`${name}.jpg`))).data[0]).toBe(WHITE);
  },
);

test('an existing file is replaced only with --force', async () => {
  writeFileSync(scratch('out.png'), 'old');
  expect(await run('render in.png -o out.png')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('add --force'),
  });
  expect(readFileSync(scratch('out.png'), 'utf8')).toBe('old');
  expect(await rendered('in.png --force')).toMatchObject({ corner: WHITE });
});

test.each([
  [1, 'gone.png -o out.png', '"gone.png": there is no such file'],
  [1, 'in.png -o link.png --force', 'it is an input'],
  [1, 'a.tintype -o in.png --force', 'it is an input'],
  [1, 'in.png --recipe a.tintype -o a.tintype --format png --force', 'it is an input'],
  [1, 'in.png -o gone/out.png', 'gone does not exist'],
  [1, 'look.tintype -o out.png', 'give it to --recipe'],
  [1, 'bad.tintype -o out.png', 'bad.tintype: The node "dim"'],
  [2, 'in.png', '--output'],
  [2, 'in.png link.png -o out.png', 'names a file'],
  [2, 'in.png -o out.gif', 'must end in'],
  [2, 'in.png -o out.jpg --depth 16', 'JPEG holds 8 bits'],
  [2, 'in.png -o out.jpg --quality 0', 'from 1 to 100'],
  [2, 'in.png -o out.jpg --qualty 9', 'Did you mean --quality?'],
  [2, 'in.png -o out.png -f exposure:ev=1000', '"ev"'],
])('status %i for render %s, in one line, with nothing touched', async (status, args, message) => {
  symlinkSync('in.png', scratch('link.png'));
  writeEdits('a.tintype', 'in.png');
  writeEdits('look.tintype', undefined);
  writeEdits('bad.tintype', 'in.png', 'bright');
  const contents = () => readdirSync(scratch()).map((name) => [name, readFileSync(scratch(name))]);
  const before = contents();

  const outcome = await run(`render ${args}`);
  expect(outcome).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
  expect(outcome.stderr).toMatch(/^tintype: .+\n$/);
  expect(contents()).toEqual(before);
});

test('a damaged picture is rendered with a warning', async () => {
  writeFileSync(
    scratch('in.jpg'),
    (
      await sharpOf(noisePixels(64, 64, 3, 8))
        .jpeg()
        .toBuffer()
    ).subarray(0, -2),
  );
  expect(await run('render in.jpg -o out.png')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('slightly damaged'),
  });
});

test('Ctrl-C while the file is being written leaves no part of it', async () => {
  const pixels = noisePixels(2000, 2000, 3, 16);
  await sharpOf(pixels).tiff({ compression: 'none' }).toFile(scratch('large.tif'));
  mkdirSync(scratch('out'));
  const watcher = watch(scratch('out'));
  const { signal, status } = await runTintype(scratch(), 'render large.tif -o out/a.tif', (child) =>
    watcher.once('change', () => child.kill('SIGINT')),
  );
  watcher.close();

  // On a busy machine the write can win the race, and must then be whole.
  const left = readdirSync(scratch('out'));
  if (left.length === 0) expect({ signal, status }).toEqual({ signal: 'SIGINT', status: null });
  else
    expect([left, (await storedPixels(scratch('out/a.tif'))).data.length]).toEqual([
      ['a.tif'],
      pixels.data.length,
    ]);
});
