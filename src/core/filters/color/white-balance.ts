import { KELVIN_RANGE } from '../../color/illuminant.ts';
import { transform, type Vector3 } from '../../color/matrix.ts';
import { couldBeGrey, rebalanced } from '../../color/white-balance.ts';
import type { Point } from '../../geometry.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { orPerPixel } from '../../kernels/value.ts';
import { transformColor } from '../../operations/color-matrix.ts';
import { linear, mapPicture } from '../../operations/picture.ts';
import { defineAdjustment } from '../define.ts';
import { needOfInput, type ResourceKind } from '../needs.ts';
import { isUnset, optionalNumber, optionalPoint } from '../optional.ts';
import { number } from '../parameter.ts';

/** The working colour of a grey: that round a point, or with none, the likeliest in the picture. */
export const GREY: ResourceKind<Vector3, { point?: Point | undefined }> = { name: 'grey' };

const holdBlownWhite = defineKernel({
  name: 'hold_blown_white',
  shader: 'color/white-balance.metal',
  inputs: { before: 'float3', after: 'float3', blown: 'float3' },
  uniforms: { cast: uniform.floats(3) },
  returns: 'float3',
});

const shift = { neutral: 0, range: [-100, 100], step: 1 } as const;

export const WHITE_BALANCE_PARAMS = {
  temperature: number({
    ...shift,
    label: 'Temperature',
    unit: 'mireds',
    track: ['#4f8fe6', '#c9c9c9', '#f0b43c'],
  }),
  tint: number({ ...shift, label: 'Tint', track: ['#4cb85c', '#c9c9c9', '#d959c8'] }),
  kelvin: optionalNumber({
    label: 'Colour of the light, in kelvin',
    range: KELVIN_RANGE,
    slider: KELVIN_RANGE,
    step: 10,
  }),
  /** It takes the place of `kelvin`. */
  neutral: optionalPoint('A point that should be grey'),
};

const { kelvin: KELVIN, neutral: NEUTRAL } = WHITE_BALANCE_PARAMS;

export const whiteBalance = defineAdjustment({
  name: 'white-balance',
  title: 'White balance',
  category: 'color',
  stage: 'balance',
  inHdr: 'runs-again',
  description:
    'Corrects for the colour of the light. Temperature and tint move away from the light on a grey point, from one given in kelvin, or from the balance as shot.',
  params: WHITE_BALANCE_PARAMS,
  exemptions: { 'greys-stay-grey': 'Tinting grey is its purpose.' },
  needs: ({ neutral: point }) => ({
    picked: isUnset(NEUTRAL, point) ? undefined : needOfInput('image', GREY, { point }),
  }),
  adjust(image, { temperature, tint, kelvin, neutral }, { resources: { picked }, ...context }) {
    const isOnPicture = neutral.every((fraction) => fraction >= 0 && fraction <= 1);
    const grey = picked && isOnPicture && couldBeGrey(picked) ? picked : undefined;
    if (picked && !grey) {
      const fault = isOnPicture ? 'too dark or too pure a colour' : 'outside the picture';
      context.notice(`The white balance’s grey point is ${fault}, and is not used.`);
    }
    const { scene } = image;
    const { matrix, camera } = rebalanced(scene?.camera, {
      temperature,
      tint,
      kelvin: isUnset(KELVIN, kelvin) ? undefined : kelvin,
      grey,
    });
    const balanced = mapPicture(image, 'linear', (before) => {
      const after = transformColor(before, matrix);
      if (!scene?.blown) return after;
      const map = { key: `${scene.sourceKey} blown`, pixels: scene.blown };
      const blown = linear(context.followSource('image', map));
      const cast = transform(matrix, [1, 1, 1]).map((part) => part - 1);
      return orPerPixel(holdBlownWhite({ before, after, blown }, { cast }), after);
    });
    return scene ? { ...balanced, scene: { ...scene, camera } } : balanced;
  },
});
