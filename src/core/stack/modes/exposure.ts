import { defineKernel } from '../../kernels/kernel.ts';
import { linear } from '../../operations/picture.ts';
import { halve } from '../../operations/pyramid.ts';
import { surveyBracket } from '../fusion/bracket.ts';
import { steadyFrames } from '../fusion/deghost.ts';
import { detailOf, halvingsOf, PyramidBlend } from '../fusion/pyramid-blend.ts';
import type { Mode } from '../series.ts';

const qualityOf = defineKernel({
  name: 'exposure_quality',
  shader: 'stack/exposure-fusion.metal',
  inputs: { color: 'float3', detail: 'float3' },
  returns: 'float',
});

/** Pixels across the top of the pyramid. A shallower one leaves a glow round dark things on a sky. */
const TOP_SIDE = 2;

/**
 * Exposure fusion (Mertens, Kautz and Van Reeth, 2007). It blends encoded values, as they do: in
 * linear light the brightest frame's detail would swamp the rest.
 */
export const exposure: Mode = {
  sweeps: 2,
  async merge(series) {
    const blend = new PyramidBlend(series, halvingsOf(series.grid, TOP_SIDE));
    for await (const { color } of steadyFrames(series, await surveyBracket(series))) {
      const detail = detailOf(color, halve(color));
      const quality = await series.hold(qualityOf({ color, detail }, {}));
      await blend.add(color, quality);
      series.release(quality);
    }
    return { image: linear({ size: series.grid, form: 'encoded', value: blend.value }) };
  },
};
