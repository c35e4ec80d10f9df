import { expect, it } from 'vitest';
import { averagedOnto, channelOf } from '../../../../testing/raster.ts';
import { applyFilter } from '../../../../testing/render.ts';

function spreadOf(picture) {
  const values = channelOf(picture, 1);
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  return Math.hypot(...values.map((value) => value - mean));
}

it.each(['voronoi-noise', 'caustic-noise'])(
  '%s does not glitter in a preview that has one pixel for each cell',
  async (type) => {
    const params = { size: 4, width: 240, height: 160 };
    const preview = await applyFilter(type, params, {}, { scale: 0.25 });
    const expected = averagedOnto(await applyFilter(type, params, {}), preview);
    expect(spreadOf(preview) / spreadOf(expected)).toBeGreaterThan(0.6);
    expect(spreadOf(preview) / spreadOf(expected)).toBeLessThan(1.2);
  },
);
