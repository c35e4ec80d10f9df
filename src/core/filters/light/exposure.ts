import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { mapPicture } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { boolean, number } from '../parameter.ts';
import { PROCESS } from '../process.ts';

const byStops = {
  shader: 'light/exposure.metal',
  inputs: { color: 'float3' },
  uniforms: { ev: uniform.float },
  returns: 'float3',
} as const;

const multiplied = defineKernel({ ...byStops, name: 'exposure', channelwise: true });
const rolledOff = defineKernel({ ...byStops, name: 'exposure_rolled_off' });

export const exposure = defineAdjustment({
  name: 'exposure',
  title: 'Exposure',
  category: 'light',
  stage: 'light',
  description: 'Brightens or darkens by stops, as the camera would have.',
  inHdr: { rollOff: false },
  params: {
    ev: number({
      label: 'Exposure',
      neutral: 0,
      slider: [-4, 4],
      range: [-20, 20],
      step: 0.01,
      unit: 'ev',
      track: ['#1a1a1a', '#f2f2f2'],
    }),
    rollOff: boolean({ label: 'Roll off', default: false, role: 'on-in-editor' }),
    /** Both processes look alike. It tells an edit that predates `rollOff` from one that declines it. */
    process: PROCESS,
  },
  // A RAW file's light is rolled off by its curve, later.
  adjust: (image, { ev, rollOff }) =>
    mapPicture(image, 'linear', (color) =>
      (rollOff && !image.scene ? rolledOff : multiplied)({ color }, { ev }),
    ),
});
