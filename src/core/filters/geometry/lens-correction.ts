import { aboutCenters, mapEdges, scaling, boxRound } from '../../affine.ts';
import { clamp, type Point, type Size } from '../../geometry.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { distort, type Warp } from '../../operations/distort.ts';
import type { Picture } from '../../operations/picture.ts';
import { cornersOf } from '../../perspective.ts';
import { defineFilter } from '../define.ts';
import { boolean, signedAmount } from '../parameter.ts';

const shader = 'geometry/lens-correction.metal';

const bend = defineKernel({
  name: 'lens_correction',
  shader,
  inputs: { at: 'float2' },
  uniforms: { center: uniform.point, linear: uniform.float, cubic: uniform.float },
  returns: 'float2',
});

const join = defineKernel({
  name: 'lens_correction_join',
  shader,
  inputs: { green: 'float4', red: 'float4', blue: 'float4' },
  returns: 'float4',
});

/** At 100, the lens drew the corners in by this part of their radius. More would fold the picture. */
const BARREL = 0.2;

/** At 100, the lens drew a colour this much larger than green. */
const FRINGE = 0.005;

/** The scale of radii at which the corrected picture just fills its frame. */
function fillingScale({ width, height }: Size, barrel: number): number {
  // Barrel distortion runs out of picture first at the middle of a long edge; pincushion, at a corner.
  const radius = barrel > 0 ? Math.min(width, height) / Math.hypot(width, height) : 1;
  let scale = 1;
  for (let step = 0; step < 40; step++) scale = 1 / (1 - barrel * (scale * radius) ** 2);
  return scale;
}

/** What is at an offset d from the centre comes from d (linear - cubic |d|^2). */
function radialWarp(size: Size, linear: number, cubic: number, beyond: Warp['beyond']): Warp {
  const [x, y] = [size.width / 2, size.height / 2];
  const factorAt = ([px, py]: Point): number => linear - cubic * ((px - x) ** 2 + (py - y) ** 2);
  return {
    source: (at) => bend({ at }, { center: [x, y], linear, cubic }),
    reach(edges) {
      const nearest: Point = [clamp(x, edges[0], edges[2]), clamp(y, edges[1], edges[3])];
      const scaled = [nearest, ...cornersOf(edges)].map((point) =>
        mapEdges(aboutCenters(size, scaling(factorAt(point)), size), edges),
      );
      return boxRound(scaled.flatMap(cornersOf));
    },
    beyond,
  };
}

export const lensCorrection = defineFilter({
  name: 'lens-correction',
  title: 'Lens correction',
  category: 'geometry',
  description:
    'Straightens lines that the lens bowed, and removes colour fringes towards the corners.',
  inputs: { image: { type: 'image' } },
  output: 'image',
  params: {
    /** Positive undoes barrel distortion, and negative pincushion. */
    distortion: signedAmount('Distortion'),
    redCyan: signedAmount('Red / cyan', { track: ['#d9534f', '#8a8a8a', '#4fc3d9'] }),
    blueYellow: signedAmount('Blue / yellow', { track: ['#4f7bd9', '#8a8a8a', '#d9c84f'] }),
    fill: boolean({ label: 'Fill the frame', default: true }),
  },
  exemptions: { 'greys-stay-grey': 'Moving red and blue apart colours a grey edge.' },
  build({ image }, { distortion, redCyan, blueYellow, fill }) {
    const { size } = image;
    const barrel = (BARREL * distortion) / 100;
    const scale = fill ? fillingScale(size, barrel) : 1;
    const cubic = (4 * barrel * scale ** 3) / (size.width ** 2 + size.height ** 2);
    const beyond = fill || barrel >= 0 ? 'edge' : 'transparent';
    const corrected = (fringe: number): Picture => {
      const spread = 1 + (FRINGE * fringe) / 100;
      return distort(image, radialWarp(size, spread * scale, spread * cubic, beyond));
    };
    const green = corrected(0);
    if (redCyan === 0 && blueYellow === 0) return green;
    const [red, blue] = [corrected(redCyan).value, corrected(blueYellow).value];
    return { ...green, value: join({ green: green.value, red, blue }, {}) };
  },
});
