import { longEdgeOf } from '../../geometry.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { mapPicture, type Picture } from '../../operations/picture.ts';
import { SURFACE_EDGE, surfaceLines } from '../../operations/surfaces.ts';
import { defineAdjustment } from '../define.ts';
import { signedAmount } from '../parameter.ts';
import { PROCESS } from '../process.ts';
import * as process1 from './tone-process-1.ts';

const shader = 'light/tone.metal';

const exposeSurfaces = defineKernel({
  name: 'tone_exposure',
  shader,
  inputs: { color: 'float3', line: 'float2' },
  uniforms: { highlights: uniform.float, shadows: uniform.float, rollOff: uniform.float },
  returns: 'float3',
});

const moveEnds = defineKernel({
  name: 'tone_ends',
  shader,
  inputs: { color: 'float3' },
  uniforms: { whites: uniform.float, blacks: uniform.float },
  returns: 'float3',
});

export const tone = defineAdjustment({
  name: 'tone',
  title: 'Tone',
  category: 'light',
  stage: 'light',
  description: 'Recovers highlights, opens shadows and sets the ends, without halos.',
  inHdr: 'runs-again',
  params: {
    highlights: signedAmount('Highlights', { track: ['#737373', '#e0e0e0'] }),
    shadows: signedAmount('Shadows', { track: ['#262626', '#999999'] }),
    whites: signedAmount('Whites', { track: ['#999999', '#ffffff'] }),
    blacks: signedAmount('Blacks', { track: ['#000000', '#737373'] }),
    process: PROCESS,
  },
  adjust: (image, { highlights, shadows, whites, blacks, process }, { inputAt }) =>
    mapPicture(image, 'linear', (original) => {
      const guideAt = (edge: number): Picture =>
        inputAt('image', edge / longEdgeOf(image.size)) ?? image;
      let color = original;
      if (highlights !== 0 || shadows !== 0) {
        const amounts = { highlights: highlights / 100, shadows: shadows / 100 };
        if (process === 1) {
          const line = process1.surfaceLines(guideAt(process1.GUIDE_EDGE), color.extent);
          color = process1.moveSurfaces({ color, line }, amounts);
        } else {
          const line = surfaceLines(guideAt(SURFACE_EDGE), color.extent);
          color = exposeSurfaces({ color, line }, { ...amounts, rollOff: image.scene ? 0 : 1 });
        }
      }
      return moveEnds({ color }, { whites: whites / 100, blacks: blacks / 100 });
    }),
});
