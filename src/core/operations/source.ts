import {
  boundsOf,
  grow,
  longEdgeOf,
  sameSize,
  scaledSize,
  scaleRect,
  type Size,
} from '../geometry.ts';
import { pixelData, table } from '../kernels/data.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import { sampled, type Value } from '../kernels/value.ts';
import type { SourcePixels } from '../pixels.ts';
import { transformColor } from './color-matrix.ts';
import type { Picture } from './picture.ts';
import { stretch } from './resample.ts';

/** A decoded file. `key` changes whenever the pixels do. */
export interface Source {
  readonly key: string;
  readonly pixels: SourcePixels;
  /** The size that the pixels are stretched to, if not their own. */
  readonly size?: Size;
}

const shader = 'core/source.metal';
const inputs = { pixel: 'pixel', samples: 'Pixels', curves: 'Table' } as const;

const read = defineKernel({
  name: 'source_read',
  shader,
  inputs,
  returns: 'float4',
  cheap: true,
  tuned: true,
});

const shrink = defineKernel({
  name: 'source_shrink',
  shader,
  inputs,
  uniforms: { span: uniform.point },
  returns: 'float4',
  costly: true,
  tuned: true,
});

const shrinkAgain = defineKernel({
  name: 'source_shrink_again',
  shader,
  inputs: { pixel: 'pixel', image: 'Image' },
  uniforms: { span: uniform.point },
  returns: 'float4',
  costly: true,
});

const NO_CURVES = new Float32Array(1);

/** Thumbnails and histograms of every size share one copy this long, instead of reading the file's. */
const SHARED_EDGE = 1024;

function spanOf(from: Size, to: Size): [number, number] {
  return [from.width / to.width, from.height / to.height];
}

/** A source as a picture at `scale`. Each pixel of a smaller grid is the mean of the area it covers. */
export function sourcePicture({ size: shown, ...source }: Source, scale: number): Picture {
  if (shown) return stretch(sourcePicture(source, 1), shown, scaledSize(shown, scale));
  const { key, pixels } = source;
  const size = { width: pixels.width, height: pixels.height };
  const grid = scaledSize(size, scale);
  const channels = pixels.channels % 2 === 0 ? 4 : 3;
  const args = {
    samples: pixelData('Source samples', key, pixels),
    curves: table('Source curves', pixels.color.curves ?? NO_CURVES),
  };
  const shrunkTo = (to: Size): Value =>
    shrink(args, { span: spanOf(size, to) }, { channels, extent: boundsOf(to) });

  let value: Value;
  if (sameSize(grid, size)) {
    value = read(args, {}, { channels, extent: boundsOf(size) });
  } else if (longEdgeOf(size) > 2 * SHARED_EDGE && longEdgeOf(grid) <= SHARED_EDGE / 3) {
    const shared = shrunkTo(scaledSize(size, SHARED_EDGE / longEdgeOf(size)));
    const span = spanOf(shared.extent, grid);
    const image = sampled(shared, (rect) => grow(scaleRect(rect, ...span), 1));
    value = shrinkAgain({ image }, { span }, { extent: boundsOf(grid) });
  } else {
    value = shrunkTo(grid);
  }
  const form = sameSize(grid, size) ? 'linear' : 'working';
  const picture = { size, form, value: transformColor(value, pixels.color.toWorking) } as const;
  return pixels.scene ? { ...picture, scene: { ...pixels.scene, sourceKey: key } } : picture;
}
