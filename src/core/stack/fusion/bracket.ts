import { boundsOf, scaledSize } from '../../geometry.ts';
import { defineKernel } from '../../kernels/kernel.ts';
import { uniform } from '../../kernels/uniforms.ts';
import { whole } from '../../kernels/value.ts';
import type { Series } from '../series.ts';
import {
  gainBetween,
  greyAt,
  linkTones,
  placesInBoth,
  type ToneLink,
  type Tones,
} from './tone-link.ts';

const sample = defineKernel({
  name: 'bracket_sample',
  shader: 'stack/bracket.metal',
  inputs: { pixel: 'pixel', color: 'Image', coverage: 'Image' },
  uniforms: { span: uniform.point },
  returns: 'float4',
});

/** The places at which each frame's tones are noted. */
const SAMPLES = 8000;
/** Encoded. Frames whose mean tones are this close are as well exposed as each other. */
const ALIKE = 0.05;

/** Frames in order of exposure. */
export interface Bracket {
  /** Their indices, darkest first. */
  readonly order: readonly number[];
  /** The frame that whatever moved is taken from. */
  readonly leader: number;
  link(from: number, to: number): ToneLink;
  gain(from: number, to: number): number | undefined;
}

/** Goes through the frames once. */
export async function surveyBracket(series: Series): Promise<Bracket> {
  const { grid, reference } = series;
  const small = scaledSize(grid, Math.min(1, Math.sqrt(SAMPLES / (grid.width * grid.height))));
  const span = [grid.width / small.width, grid.height / small.height] as const;
  const tones: Tones[] = [];
  for await (const frame of series.frames()) {
    const [color, coverage] = [await series.hold(frame.color), await series.hold(frame.coverage)];
    const inputs = { color: whole(color), coverage: whole(coverage) };
    const samples = sample(inputs, { span }, { extent: boundsOf(small), channels: 4 });
    tones[frame.index] = new Float32Array((await series.read(samples)).data);
    series.release(color, coverage);
  }
  const brightness = tones.map((own) => brightnessBeside(own, tones[reference]!));
  const order = [...tones.keys()].sort((a, b) => brightness[a]! - brightness[b]!);
  // The darkest frames are noisy and the lightest clipped.
  const middle = [order[(order.length - 1) >> 1]!, order[order.length >> 1]!];
  const isMiddling = middle.some((index) => Math.abs(brightness[index]!) < ALIKE);
  return {
    order,
    leader: series.anyCanLead && !isMiddling ? middle[0]! : reference,
    link: (from, to) => linkTones(tones[from]!, tones[to]!),
    gain: (from, to) => gainBetween(tones[from]!, tones[to]!),
  };
}

function brightnessBeside(own: Tones, other: Tones): number {
  const places = placesInBoth(own, other);
  const total = places.reduce((sum, at) => sum + greyAt(own, at) - greyAt(other, at), 0);
  return total / Math.max(1, places.length);
}
