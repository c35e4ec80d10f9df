import { parseHex } from '../../color/hex.ts';
import { clamp, type Point, type Size } from '../../geometry.ts';
import type { CoreImageArgument } from '../../kernels/core-image-call.ts';
import type { Parameter } from '../parameter.ts';
import { DEGREES_A_RADIAN } from './controls.ts';
import type { CoreImageFilter } from './core-image-filter.ts';

/**
 * A filter's inputs for a picture on `grid`, which has `scale` pixels to one at full size. `values`
 * must be valid, and any that is missing takes its default.
 */
export function coreImageArgumentsOf(
  filter: CoreImageFilter,
  values: Readonly<Record<string, unknown>>,
  grid: Size,
  scale: number,
): CoreImageArgument[] {
  const numbersOf = (parameter: Parameter, value: unknown): number[] => {
    if (parameter.type === 'point') {
      const [x, y] = value as Point;
      return [x * grid.width, (1 - y) * grid.height];
    }
    if (parameter.type === 'color') {
      const { rgb, alpha } = parseHex(String(value));
      return [...rgb, alpha];
    }
    if (parameter.type !== 'number') return [Number(value)];
    if (parameter.unit === 'px') return [clamp(Number(value) * scale, ...parameter.range)];
    return [parameter.unit === 'degrees' ? Number(value) / DEGREES_A_RADIAN + 0 : Number(value)];
  };

  return filter.inputs.map(({ key, kind, params }): CoreImageArgument => {
    const numbers = params.flatMap((name) => {
      const parameter = filter.params[name];
      return parameter ? numbersOf(parameter, values[name] ?? parameter.default) : [];
    });
    const [a = 0, b = 0, c = 0, d = 0] = numbers;
    if (kind === 'number') return { key, number: a };
    if (kind === 'color') return { key, color: [a, b, c, d] };
    if (kind === 'vector') return { key, vector: numbers };
    return { key, vector: [Math.min(a, c), Math.min(b, d), Math.abs(c - a), Math.abs(d - b)] };
  });
}
