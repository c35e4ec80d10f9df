import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { backendIn, filesIn } from './command-line.ts';

test("switches and the app's own folder are not files, and all that follows -- is", () => {
  expect(filesIn(['Tintype', '-psn_0_1', '/a.jpg'], false)).toEqual(['/a.jpg']);
  expect(filesIn(['electron', '--inspect=0', '/app', 'a.jpg'], true)).toEqual([resolve('a.jpg')]);
  expect(filesIn(['electron', '/app', '--', '-a.jpg'], true)).toEqual([resolve('-a.jpg')]);
});

test('a misspelt back end is refused rather than ignored', () => {
  expect([backendIn({}), backendIn({ TINTYPE_BACKEND: 'cpu' })]).toEqual(['auto', 'cpu']);
  expect(() => backendIn({ TINTYPE_BACKEND: 'gpu' })).toThrow('"gpu"');
});
