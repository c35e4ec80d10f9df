import {
  invert,
  transform,
  transpose,
  type Matrix3,
  type Vector3,
} from '../../core/color/matrix.ts';
import {
  COLOR_SPACES,
  PROFILE_NAMES,
  toWorking,
  type ProfileName,
} from '../../core/color/spaces.ts';
import type { SourcePixels } from '../../core/pixels.ts';

/** Linear light that may be lost. Display P3's red lies 0.0012 outside Rec. 2020, for one. */
const TOLERANCE = 0.005;
const SAMPLE_COUNT = 20_000;

/** The smallest output profile that holds every colour that these primaries can make. */
export function profileForPrimaries(sourceToWorking: Matrix3): ProfileName {
  return smallestHolding(transpose(sourceToWorking));
}

/** For converted RGB pixels, whose primaries say nothing about the file: goes by a sample. */
export function profileForPixels(
  { width, height, channels, data, color }: SourcePixels,
  shownAs = (working: Vector3): Vector3 => working,
): ProfileName {
  const light = (index: number): number => {
    const sample = data[index] ?? 0;
    return color.curves?.[sample] ?? sample;
  };
  const length = Math.min(SAMPLE_COUNT, width * height);
  const colors = Array.from({ length }, (_, index) => {
    const at = Math.floor((index * width * height) / length) * channels;
    return transform(color.toWorking, [light(at), light(at + 1), light(at + 2)]);
  });
  return smallestHolding(colors.map((each) => shownAs(each)));
}

function smallestHolding(colors: readonly Vector3[]): ProfileName {
  const holds = (name: ProfileName): boolean => {
    const fromWorking = invert(toWorking(COLOR_SPACES[name]));
    return colors.every((color) => Math.min(...transform(fromWorking, color)) >= -TOLERANCE);
  };
  return PROFILE_NAMES.find(holds) ?? 'prophoto';
}
