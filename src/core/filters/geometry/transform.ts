import {
  inTurn,
  inverseOf,
  rotation,
  scaling,
  skewing,
  stretchOf,
  translation,
  type Affine,
} from '../../affine.ts';
import { inPixels, type Size } from '../../geometry.ts';
import { affineWarp, distort } from '../../operations/distort.ts';
import { choice, number, point, type ValuesOf } from '../parameter.ts';
import { defineGeometry, inDetail } from './define-geometry.ts';

const factor = { neutral: 1, range: [0.01, 100], step: 0.01, unit: 'factor' } as const;
const degrees = { neutral: 0, step: 0.1, unit: 'degrees' } as const;

/** Where a picture's centre goes, and what is done about it. */
export const POSE = {
  center: point({ label: 'Centre', default: [0.5, 0.5], neutral: [0.5, 0.5] }),
  scale: number({ ...factor, label: 'Scale', slider: [0.1, 3] }),
  angle: number({
    ...degrees,
    label: 'Angle',
    slider: [-180, 180],
    range: [-360, 360],
    around: 'center',
  }),
  /** Multiplies the width alone. */
  stretch: number({ ...factor, label: 'Stretch', slider: [0.25, 2], range: [0.1, 10] }),
  skew: number({ ...degrees, label: 'Skew', slider: [-45, 45], range: [-75, 75] }),
};

export type Pose = ValuesOf<typeof POSE>;

export function mapOfPose(size: Size, { center, scale, angle, stretch, skew }: Pose): Affine {
  return inTurn(
    translation(-size.width / 2, -size.height / 2),
    scaling(scale * stretch, scale),
    skewing(skew),
    rotation(angle),
    translation(...inPixels(center, size)),
  );
}

export const transform = defineGeometry({
  name: 'transform',
  title: 'Transform',
  description: 'Moves, scales, turns and skews the picture within its frame.',
  params: { ...POSE, edge: choice('Edge', ['transparent', 'clamp']) },
  place: (size, values) => ({ size, map: mapOfPose(size, values) }),
  draw(image, { map }, context, { edge }) {
    const zoom = stretchOf(map);
    const beyond = edge === 'clamp' ? 'edge' : 'transparent';
    const warp = { ...affineWarp(inverseOf(map)), zoom, beyond } as const;
    return distort(inDetail(image, zoom, context), warp, image.value.extent);
  },
});
