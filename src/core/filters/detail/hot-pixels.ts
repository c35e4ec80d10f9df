import type { Point } from '../../geometry.ts';
import { table } from '../../kernels/data.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { LEAST_PROMINENCE, type HotPixel } from '../../noise/hot-pixels.ts';
import { mapPicture, pixelSizeOf, type Picture } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { needOfInput, type ResourceKind } from '../needs.ts';
import { number } from '../parameter.ts';

/**
 * Every spot that any sensitivity would take, the most prominent first. They are found at full size,
 * since a reduced picture still shows them but no longer their shape.
 */
export const HOT_PIXELS: ResourceKind<readonly HotPixel[], undefined> = {
  name: 'hot-pixels',
};

const stage = { shader: 'detail/hot-pixels.metal', uniforms: {} } as const;

const scatter = defineKernel({
  ...stage,
  name: 'hot_pixels_scatter',
  inputs: { mends: 'Table' },
  returns: 'rows',
});

const mend = defineKernel({
  ...stage,
  name: 'hot_pixels_mend',
  inputs: { color: 'float3', change: 'float3' },
  returns: 'float3',
});

/** The cells of a grid that a full-size pixel lies in along one axis, and its share of each. */
function cellsOf(pixel: number, span: number): [cell: number, share: number][] {
  const cell = Math.floor(pixel / span);
  const inside = Math.min((cell + 1) * span - pixel, 1);
  const first: [number, number] = [cell, inside / span];
  return inside < 1 ? [first, [cell + 1, (1 - inside) / span]] : [first];
}

/** As the shader reads it. A cell of a reduced grid is the mean of its area, and so is its mend. */
function mendsTable(
  spots: readonly HotPixel[],
  [across, down]: Point,
  height: number,
): Float32Array {
  const rows = Array.from({ length: height }, (): number[] => []);
  for (const [x, y, ...light] of spots.flatMap(({ mends }) => mends)) {
    for (const [row, tall] of cellsOf(y, down)) {
      for (const [column, wide] of cellsOf(x, across)) {
        rows[row]?.push(column, ...light.map((each) => each * wide * tall));
      }
    }
  }
  const starts = [height + 1];
  for (const row of rows) starts.push(starts.at(-1)! + row.length);
  return Float32Array.from([starts, ...rows].flat());
}

/** Every frame builds the filter again, so the last few tables of each picture are kept. */
const tables = new WeakMap<readonly HotPixel[], Map<string, Float32Array>>();
const TABLES_KEPT = 8;

function keptTableOf(spots: readonly HotPixel[], count: number, image: Picture): Float32Array {
  const { width, height } = image.value.extent;
  const kept = tables.get(spots) ?? new Map<string, Float32Array>();
  const key = `${count} ${width} ${height}`;
  const entries = kept.get(key) ?? mendsTable(spots.slice(0, count), pixelSizeOf(image), height);
  if (kept.size >= TABLES_KEPT) kept.clear();
  tables.set(spots, kept.set(key, entries));
  return entries;
}

export const hotPixels = defineAdjustment({
  name: 'hot-pixels',
  title: 'Hot pixels',
  category: 'blur',
  stage: 'defects',
  inHdr: 'keeps-gain',
  description: 'Removes the bright dots of faulty photosites, and spares stars and catchlights.',
  params: {
    sensitivity: number({ label: 'Hot pixels', default: 50, neutral: 0, range: [0, 100], step: 1 }),
  },
  needs: () => ({ spots: needOfInput('image', HOT_PIXELS) }),
  adjust(image, { sensitivity }, { resources: { spots } }) {
    const leniency = (sensitivity / 100) ** 0.6;
    const count = spots.findLastIndex((spot) => leniency * spot.prominence >= LEAST_PROMINENCE) + 1;
    if (count === 0) return image;
    const mends = table('Hot pixels', keptTableOf(spots, count, image));
    const change = scatter({ mends }, {}, { extent: image.value.extent, channels: 3 });
    return mapPicture(image, 'working', (color) => mend({ color, change }, {}));
  },
});
