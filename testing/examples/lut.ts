import { parseCube } from '../../src/core/lut/cube.ts';
import { providingLut } from '../render.ts';
import type { Example } from '../sample-graphs.ts';

const SHAPED_CUBE = `LUT_1D_SIZE 3
LUT_3D_SIZE 2
0 0 0\n0.6 0.5 0.4\n1 1 1
0 0 0.1\n0.9 0.1 0\n0.1 0.8 0\n1 1 0.2\n0 0.2 1\n0.8 0 1\n0 1 0.9\n1 1 0.9`;

export const example: Example = {
  params: { path: 'look.cube' },
  providers: [providingLut(parseCube(SHAPED_CUBE, 'look.cube'))],
};
