import { causticNoise } from './caustic-noise.ts';
import { checkerboard } from './checkerboard.ts';
import { gaussianGradient } from './gaussian-gradient.ts';
import { linearGradient } from './linear-gradient.ts';
import { radialGradient } from './radial-gradient.ts';
import { randomNoise } from './random-noise.ts';
import { solid } from './solid.ts';
import { stripes } from './stripes.ts';
import { sunbeams } from './sunbeams.ts';
import { text } from './text.ts';
import { voronoiNoise } from './voronoi-noise.ts';

export const GENERATE_FILTERS = [
  text,
  solid,
  linearGradient,
  radialGradient,
  gaussianGradient,
  sunbeams,
  checkerboard,
  stripes,
  randomNoise,
  voronoiNoise,
  causticNoise,
];
