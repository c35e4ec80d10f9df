import { expect, test, vi } from 'vitest';
import { mottled, photograph, type Scene } from '../../../../testing/scenes.ts';
import { apply } from '../../../core/homography.ts';
import { alignSmallFirst } from './align-small.ts';

const FULL = { width: 3200, height: 600 };
const scene = mottled(1);

/** It says that it is five times the size of its small copy. */
function frameOf(small: Scene, full: Scene = small) {
  return {
    ...FULL,
    name: 'frame',
    readSmall: async () => photograph(small, { width: 640, height: 120 }),
    read: vi.fn(async () => photograph(full, { width: 160, height: 120 })),
  };
}

async function shiftOf(moved: ReturnType<typeof frameOf>): Promise<number> {
  const frames = [frameOf(scene), moved];
  const [, found] = await alignSmallFirst(frames, { model: 'homography', reference: 0 });
  if (!found?.used) throw new Error('The frame was left out.');
  return apply(found.homography, [1600, 300])[0] - 1600;
}

test('large frames that show parallax are placed by their small copies', async () => {
  const moved = frameOf((x, y) => scene(x + 8, y + Math.sin(x / 12)));
  expect(await shiftOf(moved)).toBeCloseTo(40, 0);
  expect(moved.read).not.toHaveBeenCalled();
});

test('large frames that fit closely are placed by their own pixels', async () => {
  const moved = frameOf(
    (x, y) => scene(x + 1, y),
    (x, y) => scene(x + 3, y),
  );
  expect(await shiftOf(moved)).toBeCloseTo(3, 0);
});
