import { defineKernel } from '../../kernels/kernel.ts';
import type { Value } from '../../kernels/value.ts';
import { gaussian } from '../../operations/gaussian.ts';
import { encoded, linear } from '../../operations/picture.ts';
import { enlarge, halve } from '../../operations/pyramid.ts';
import { DepthMap } from '../fusion/depth-map.ts';
import { halvingsOf, PyramidBlend } from '../fusion/pyramid-blend.ts';
import type { Mode } from '../series.ts';

const common = { shader: 'stack/focus.metal', uniforms: {} } as const;

const toneOf = defineKernel({
  ...common,
  name: 'focus_tone',
  inputs: { color: 'float3' },
  returns: 'float',
});

const energyOf = defineKernel({
  ...common,
  name: 'focus_energy',
  inputs: { tone: 'float', blurred: 'float' },
  returns: 'float',
});

const together = defineKernel({
  ...common,
  name: 'focus_together',
  inputs: { finest: 'float', next: 'float' },
  returns: 'float',
});

const weightOf = defineKernel({
  ...common,
  name: 'focus_weight',
  inputs: { energy: 'float', coverage: 'float' },
  returns: 'float',
});

const widen = defineKernel({
  ...common,
  name: 'focus_widen',
  inputs: { range: 'float2', tone: 'float' },
  returns: 'float2',
});

const confine = defineKernel({
  ...common,
  name: 'focus_confine',
  inputs: { color: 'float3', range: 'float2' },
  returns: 'float3',
});

/** Pixels across the top of the pyramid. What is wider than its pixels is alike in every frame. */
const TOP_SIDE = 16;
/** A frame with twice the detail counts sixteen times as much, and equal frames share their noise. */
const POWER = 4;
/** Sigma, in pixels at half size, of the window in which detail is measured. */
const WINDOW = 2;

/**
 * Blends the frames in a pyramid, by how much fine detail each has. Every level goes by that same
 * measure, spread as wide as the level's own detail. So a sharp edge brings its surroundings with it,
 * and keeps out the glow that it has in the other frames, which choosing level by level lets in.
 */
export const focus: Mode = {
  sweeps: 1,
  async merge(series) {
    const { grid: size } = series;
    const blend = new PyramidBlend(series, halvingsOf(size, TOP_SIDE), POWER);
    const depth = new DepthMap(series);
    let range: Value | undefined;
    for await (const frame of series.frames()) {
      // In linear light, the least error beside a highlight would blacken the shadow next to it.
      const color = await series.hold(encoded({ size, form: 'linear', value: frame.color }));
      const tone = await series.hold(toneOf({ color }, {}));
      const weight = await series.hold(
        weightOf({ energy: detailIn(tone), coverage: frame.coverage }, {}),
      );
      const wider = widen({ range: range ?? tone, tone }, {});
      range = await (range ? series.replace(range, wider) : series.hold(wider));
      series.release(tone);

      await blend.add(color, weight);
      await depth.add(1 - frame.index / (series.count - 1), weight);
      series.release(color, weight);
    }
    const value = confine({ color: blend.value, range: range! }, {});
    return { image: linear({ size, form: 'encoded', value }), depth: depth.value };
  },
};

/** The energy of the two finest octaves, in a window round each pixel. */
function detailIn(tone: Value): Value {
  const energyIn = (level: Value): Value =>
    energyOf({ tone: level, blurred: enlarge(halve(level), 1, level.extent) }, {});
  const energy = together({ finest: halve(energyIn(tone)), next: energyIn(halve(tone)) }, {});
  return enlarge(gaussian(energy, WINDOW), 1, tone.extent);
}
