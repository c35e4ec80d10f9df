import { defineKernel } from '../kernels/kernel.ts';
import type { Value } from '../kernels/value.ts';
import { gaussian } from './gaussian.ts';
import { encoded, working, type Picture } from './picture.ts';

const common = { shader: 'mask/snap-to-edges.metal', uniforms: {} } as const;
const paired = { guide: 'float3', mask: 'float' } as const;
const alone = { guide: 'float3' } as const;

const joined = defineKernel({ ...common, name: 'snap_joined', inputs: paired, returns: 'float4' });
const masked = defineKernel({ ...common, name: 'snap_masked', inputs: paired, returns: 'float3' });
const squares = defineKernel({ ...common, name: 'snap_squares', inputs: alone, returns: 'float3' });
const crossed = defineKernel({ ...common, name: 'snap_crossed', inputs: alone, returns: 'float3' });

const fit = defineKernel({
  ...common,
  name: 'snap_fit',
  inputs: { joined: 'float4', masked: 'float3', squares: 'float3', crossed: 'float3' },
  returns: 'float4',
});

const apply = defineKernel({
  ...common,
  name: 'snap_apply',
  inputs: { model: 'float4', guide: 'float3' },
  returns: 'float',
});

/**
 * The guided filter of He, Sun and Tang (2010), with a colour guide and Gaussian windows: in each
 * window the mask becomes the linear function of the picture's colour that fits it best.
 */
export function snapToEdges(mask: Value, picture: Picture, sigma: number): Value {
  // Over black, so that the colour under transparent pixels has no say.
  const guide = encoded({ ...picture, form: 'linear', value: working(picture) });
  const color = { channels: 3 } as const;
  const means = {
    joined: gaussian(joined({ guide, mask }, {}, { channels: 4 }), sigma),
    masked: gaussian(masked({ guide, mask }, {}, color), sigma),
    squares: gaussian(squares({ guide }, {}, color), sigma),
    crossed: gaussian(crossed({ guide }, {}, color), sigma),
  };
  return apply({ model: gaussian(fit(means, {}), sigma), guide }, {});
}
