import type { Vector3 } from '../color/matrix.ts';
import { readCubeLines, type CubeLines } from './cube-lines.ts';
import {
  lutError,
  MAX_CUBE_SIZE,
  MAX_CURVE_SIZE,
  UNIT_DOMAIN,
  type Domain,
  type LookupTable,
  type Lut,
} from './lut.ts';

type Settings = CubeLines['settings'];
type Dimensions = '1D' | '3D';

/** Black and white in 10-bit video, as fractions of the full range. */
const VIDEO_BLACK = 64 / 1023;
const VIDEO_SPAN = 876 / 1023;

/** Narrower than this, a domain's ends are one and the same as floats. */
const LEAST_SPAN = 1e-6;

/** Reads a `.cube` file, in Adobe's form or in DaVinci Resolve's, which adds ranges and shapers. */
export function parseCube(text: string, name: string): Lut {
  const { settings, entries } = readCubeLines(text, name);
  const curveSize = sizeOf(settings, '1D', name);
  const cubeSize = sizeOf(settings, '3D', name);
  checkRowCount(entries.length / 3, curveSize, cubeSize, name);

  const tableOf = (dimensions: Dimensions, size: number, own: Float32Array): LookupTable => {
    const isFirst = dimensions === '1D' || curveSize === 0;
    const isLast = dimensions === '3D' || cubeSize === 0;
    const domain = domainOf(settings, dimensions, isFirst);
    if (domain.max.some((max, channel) => max - (domain.min[channel] ?? 0) < LEAST_SPAN)) {
      throw lutError(name, 'its input range must end above where it starts');
    }
    const fromVideo = isLast && settings.has('LUT_OUT_VIDEO_RANGE');
    return { size, domain, entries: fromVideo ? own.map(toFullRange) : own };
  };
  return {
    curves: curveSize ? tableOf('1D', curveSize, entries.subarray(0, 3 * curveSize)) : undefined,
    cube: cubeSize ? tableOf('3D', cubeSize, entries.subarray(3 * curveSize)) : undefined,
  };
}

/** 0 where the file has no such table. */
function sizeOf(settings: Settings, dimensions: Dimensions, name: string): number {
  const keyword = `LUT_${dimensions}_SIZE`;
  const [size] = settings.get(keyword) ?? [];
  const max = dimensions === '1D' ? MAX_CURVE_SIZE : MAX_CUBE_SIZE;
  if (size === undefined) return 0;
  if (Number.isInteger(size) && size >= 2 && size <= max) return size;
  throw lutError(name, `its ${keyword} is ${size}, but it must be a whole number from 2 to ${max}`);
}

function checkRowCount(found: number, curveSize: number, cubeSize: number, name: string): void {
  const needed = curveSize + cubeSize ** 3;
  if (needed === 0) throw lutError(name, 'it has neither a LUT_1D_SIZE nor a LUT_3D_SIZE line');
  if (found === needed) return;
  const gap = Math.abs(needed - found);
  const rows = gap === 1 ? '1 row is' : `${gap} rows are`;
  const fault = found < needed ? 'missing' : 'left over';
  throw lutError(
    name,
    `its size calls for ${needed} rows and it has ${found}, so ${rows} ${fault}`,
  );
}

function toFullRange(value: number): number {
  return (value - VIDEO_BLACK) / VIDEO_SPAN;
}

/** DOMAIN_MIN, DOMAIN_MAX and the video flag speak of the file's input, so of its first table. */
function domainOf(settings: Settings, dimensions: Dimensions, isFirst: boolean): Domain {
  const range = settings.get(`LUT_${dimensions}_INPUT_RANGE`);
  const end = (side: keyof Domain, index: number): Vector3 => {
    const stated = isFirst ? settings.get(`DOMAIN_${side.toUpperCase()}`) : undefined;
    const channel = (at: 0 | 1 | 2): number => {
      const value = range?.[index] ?? stated?.[at] ?? UNIT_DOMAIN[side][at];
      return isFirst && settings.has('LUT_IN_VIDEO_RANGE') ? toFullRange(value) : value;
    };
    return [channel(0), channel(1), channel(2)];
  };
  return { min: end('min', 0), max: end('max', 1) };
}
