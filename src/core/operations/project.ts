import { boxRound, stretchOf } from '../affine.ts';
import { apply, invert, tangentOf, weightOf, type Homography } from '../homography.ts';
import { defineKernel } from '../kernels/kernel.ts';
import { uniform } from '../kernels/uniforms.ts';
import { cornersOf, type Quad } from '../perspective.ts';
import { ANYWHERE, type Warp } from './distort.ts';

const kernel = defineKernel({
  name: 'project',
  shader: 'geometry/project.metal',
  inputs: { at: 'float2' },
  uniforms: { map: uniform.floats(9) },
  returns: 'float2',
});

/** A warp by a perspective map. `shown` is the part of the result that the picture fills. */
export function perspectiveWarp(forward: Homography, shown: Quad): Warp & { zoom: number } {
  const back = invert(forward);
  const side = Math.sign(weightOf(back, shown[0]));
  const zooms = shown.map((corner) => stretchOf(tangentOf(forward, apply(back, corner))));
  return {
    source: (at) => kernel({ at }, { map: back.map((entry) => side * entry) }),
    reach(edges) {
      const corners = cornersOf(edges);
      if (corners.some((corner) => side * weightOf(back, corner) <= 0)) return ANYWHERE(edges);
      return boxRound(corners.map((corner) => apply(back, corner)));
    },
    beyond: 'transparent',
    zoom: Math.max(...zooms),
  };
}
