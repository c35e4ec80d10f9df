import { readdirSync } from 'node:fs';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { noisePixels, sharpOf } from '../../../testing/picture-files.ts';
import { useScratchFolder } from '../../../testing/scratch-folder.ts';
import { unwrap } from '../../core/api/reply.ts';
import { appendFilter } from '../../core/editing/edit-adjustments.ts';
import { photoDocument } from '../../core/graph/recipe.ts';
import { Engine } from '../../engine/index.ts';
import { createService } from '../index.ts';

const scratch = useScratchFolder();
const time = new Date(2024, 2, 9, 14, 5, 7).getTime();
let service;

beforeEach(async () => {
  service = createService(await Engine.create({ backend: 'cpu' }), {
    dataFolder: scratch('data'),
    cameraFolder: scratch('camera'),
    emit: () => undefined,
  });
});
afterEach(() => service.close());

const call = async (name, args) => unwrap(await service.call(name, args));

test('each live frame goes through the preset, and none is taken for the last', async () => {
  const preset = appendFilter(photoDocument(''), 'invert');
  for (const grey of [10, 200]) {
    const pixels = Uint8Array.of(grey, grey, grey, 255);
    const shown = await call('camera.preview', { preset, width: 1, height: 1, pixels });
    expect([...shown.pixels]).toEqual([255 - grey, 255 - grey, 255 - grey, 255]);
  }
});

test('two photos in one second are both kept, and a burst has a folder', async () => {
  const jpeg = await sharpOf(noisePixels(8, 8, 3, 8))
    .jpeg()
    .toBuffer();
  for (const frame of [undefined, undefined, 1]) await call('camera.keep', { jpeg, time, frame });
  expect(readdirSync(scratch('camera'), { recursive: true }).sort()).toEqual([
    'Burst 2024-03-09 at 14.05.07',
    'Burst 2024-03-09 at 14.05.07/Frame 001.jpg',
    'Photo 2024-03-09 at 14.05.07 (2).jpg',
    'Photo 2024-03-09 at 14.05.07.jpg',
  ]);
});

test('a shot that is no picture leaves no file', async () => {
  const keeping = call('camera.keep', { jpeg: Uint8Array.of(1, 2, 3), time });
  await expect(keeping).rejects.toThrow('cannot be read');
  expect(readdirSync(scratch('camera'))).toEqual([]);
});
