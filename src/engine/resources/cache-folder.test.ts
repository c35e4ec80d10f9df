import { readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { CacheFolder } from './cache-folder.ts';

const scratch = useScratchFolder();

test('past its cap it drops what was used longest ago', async () => {
  const folder = new CacheFolder(scratch(), 2500);
  const make = vi.fn(async () => new Uint8Array(1000));
  for (const key of ['a', 'b']) await folder.get(key, make);
  for (const name of readdirSync(scratch())) utimesSync(scratch(name), 1, 1);
  for (const key of ['a', 'c', 'a', 'c']) await folder.get(key, make);
  expect([make.mock.calls.length, readdirSync(scratch()).length]).toEqual([3, 2]);
});

test('a damaged file, or a folder that cannot be written, loses only time', async () => {
  const samples = Float32Array.of(1, 2);
  await new CacheFolder(scratch()).get('a', async () => samples);
  const [name] = readdirSync(scratch());
  writeFileSync(scratch(name), 'damaged');
  for (const path of [scratch(), scratch(name)])
    expect(await new CacheFolder(path).get('a', async () => samples)).toEqual(samples);
});
