import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useScratchFolder } from '../../testing/scratch-folder.ts';
import { whenChanged } from './stamps.js';

const scratch = useScratchFolder();

test('a step runs again only when an input changes, its output goes or it last failed', () => {
  const root = scratch();
  const write = (name, text) => writeFileSync(join(root, name), text);
  function runs({ succeeds = true } = {}) {
    let ran = false;
    const action = () => {
      ran = true;
      write('out', '');
      return succeeds;
    };
    expect(whenChanged({ name: 'step', inputs: ['src'], output: 'out' }, action, root)).toBe(
      succeeds,
    );
    return ran;
  }

  mkdirSync(join(root, 'src'));
  write('src/a.ts', '1');
  expect([runs(), runs()]).toEqual([true, false]);
  write('src/a.test.ts', '1');
  expect(runs()).toBe(false);
  rmSync(join(root, 'out'));
  expect(runs()).toBe(true);
  write('src/a.ts', '2');
  expect(runs({ succeeds: false })).toBe(true);
  write('src/a.ts', '1');
  expect([runs(), runs()]).toEqual([true, false]);
});
