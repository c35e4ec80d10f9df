import { inverseOf, stretchOf, type Affine } from '../../affine.ts';
import { boundsOf, scaledSize, type Point, type Size } from '../../geometry.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { whole } from '../../kernels/value.ts';
import { affineWarp, ANYWHERE, distort, type Warp } from '../../operations/distort.ts';
import { pixelSizeOf, scaleOf, working, type Picture } from '../../operations/picture.ts';
import { stretch } from '../../operations/resample.ts';
import { defineAdjustment } from '../define.ts';
import { inDetail } from '../geometry/define-geometry.ts';
import { mapOfPose, POSE } from '../geometry/transform.ts';
import { boolean } from '../parameter.ts';

const shader = 'distort/affine-tile.metal';

const fold = defineKernel({
  name: 'affine_tile',
  shader,
  inputs: { at: 'float2' },
  uniforms: { size: uniform.point, border: uniform.point, mirror: uniform.flag },
  returns: 'float2',
});

const wrapRound = defineKernel({
  name: 'affine_tile_border',
  shader,
  inputs: { pixel: 'pixel', image: 'Image' },
  uniforms: { grid: uniform.point, border: uniform.float },
  returns: 'float4',
});

/** Pixels of its neighbours that a tile is given, so that a slanting seam is not jagged. */
const BORDER = 4;

function tiling(map: Affine, size: Size, mirror: boolean, border: Point = [0, 0]): Warp {
  const { source } = affineWarp(inverseOf(map));
  return {
    source: (at, read) =>
      fold({ at: source(at, read) }, { size: [size.width, size.height], border, mirror }),
    reach: ANYWHERE,
    zoom: stretchOf(map),
    size,
  };
}

function withBorder(tile: Picture): { picture: Picture; border: Point } {
  const { width, height } = tile.value.extent;
  const [across, down] = pixelSizeOf(tile);
  const extent = boundsOf({ width: width + 2 * BORDER, height: height + 2 * BORDER });
  const value = wrapRound(
    { image: whole(working(tile)) },
    { grid: [width, height], border: BORDER },
    { extent },
  );
  const size = { width: extent.width * across, height: extent.height * down };
  return { picture: { size, form: 'working', value }, border: [BORDER * across, BORDER * down] };
}

export const affineTile = defineAdjustment({
  name: 'affine-tile',
  title: 'Affine tile',
  category: 'distort',
  description: 'Repeats the picture in every direction, scaled, turned and skewed.',
  params: {
    ...POSE,
    scale: { ...POSE.scale, default: 0.3, slider: [0.05, 1.5] },
    angle: { ...POSE.angle, default: 15 },
    mirror: boolean({ label: 'Mirror', default: false }),
  },
  exemptions: {
    'preview-matches-export':
      'A tile is reduced and then turned, which softens its edges by a pixel at every scale.',
  },
  adjust(image, values, context) {
    const {
      size,
      value: { extent },
    } = image;
    const map = mapOfPose(size, values);
    const zoom = stretchOf(map);
    const detailed = inDetail(image, zoom, context);
    if (values.mirror) return distort(detailed, tiling(map, size, true), extent);
    const tile =
      zoom < 1 ? stretch(image, size, scaledSize(size, zoom * scaleOf(image))) : detailed;
    const { picture, border } = withBorder(tile);
    return distort(picture, tiling(map, size, false, border), extent);
  },
});
