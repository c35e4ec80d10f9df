import { writeFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { noisePixels, sharpOf } from '../../../testing/picture-files.ts';
import { runTintype } from '../../../testing/run-tintype.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';

const scratch = useScratchFolder();
const CHAIN = 'in.png -f exposure:ev=1 -f contrast -f saturation:amount=2';
const explain = async (args: string) => (await runTintype(scratch(), `explain ${args}`)).stdout;

beforeEach(() =>
  sharpOf(noisePixels(8, 6, 3, 8))
    .png()
    .toFile(scratch('in.png')),
);

test('JSON shows colour filters fused into one pass, and a neutral one dropped', async () => {
  expect(JSON.parse(await explain(`${CHAIN} --as json`))).toMatchObject({
    dropped: [{ node: 'contrast' }],
    passes: [{ label: expect.stringMatching(/Exposure.*Saturation/) }],
  });
});

test('text shows the same', async () => {
  expect(await explain(CHAIN)).toMatch(
    /contrast .* dropped: neutral\n.*\n {2}1 {2}8 × 6 .*Saturation/s,
  );
});

test('dot has the wires, and a label stays text', async () => {
  const nodes = [{ id: 'a', type: 'source', label: '"]; b\\', params: { path: 'in.png' } }];
  writeFileSync(
    scratch('a.tintype'),
    JSON.stringify({ format: 'tintype', version: 1, nodes, output: 'a' }),
  );
  const dot = await explain('a.tintype -f exposure:ev=1 --as dot');
  expect(dot).toContain(String.raw`"node a" [label="\"]; b\\"];`);
  expect(dot).toContain('"node a" -> "node exposure" [label="image"];');
});
