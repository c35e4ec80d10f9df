// The corpus's pictures, drawn by Tintype's own filters or by formula.

import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { duskLandscape } from '../../../src/core/sample/dusk-landscape.ts';
import type { Engine, GraphNode, TintypeDocument } from '../../../src/engine/index.ts';
import { dngOf } from '../../dng.ts';
import { seededRandom } from '../../raster.ts';

export const FRAMES = [1, 2, 3].map((number) => `burst/${number}.jpg`);

const CUBE = `LUT_3D_SIZE 2
0 0 0.1\n0.9 0.1 0\n0.1 0.8 0\n1 1 0.2\n0 0.2 1\n0.8 0 1\n0 1 0.9\n1 1 0.9
`;

function chain(start: TintypeDocument, ...steps: Omit<GraphNode, 'id'>[]): TintypeDocument {
  return steps.reduce((document, step) => {
    const id = `step${document.nodes.length}`;
    const node = { id, inputs: { image: document.output }, ...step };
    return { ...document, nodes: [...document.nodes, node], output: id };
  }, start);
}

const dusk = (width: number, ...steps: Omit<GraphNode, 'id'>[]): TintypeDocument =>
  chain(duskLandscape(), { type: 'resize', params: { width } }, ...steps);

const drawn = (expression: string) => ({ type: 'kernel', params: { expression } });

/** Walls of tiles, from a camera that drifts, with a spot that crosses in front of them. */
function frame(index: number): TintypeDocument {
  return dusk(
    144,
    drawn(`at = position + vec2(${2 * index}, ${-index});
      wall = 0.15 + 0.45 * random(floor(at / 13), 1) + 0.25 * random(floor(at / 5), 2);
      distance(at, vec2(${35 + 35 * index}, 50)) < 9 ? rgb(0.9, 0.2, 0.1) : wall * rgb(1, 0.9, 0.7)`),
    { type: 'gaussian-blur', params: { sigma: 0.6 + 0.2 * index } },
    { type: 'exposure', params: { ev: 0.2 * (index - 1) } },
  );
}

/** Greys above and colours below, from deep shadow to two stops past the sensor's white. */
function rawChart(): Buffer {
  const random = seededRandom(1);
  const colours = [
    [1, 1, 1],
    [1, 0.8, 0.45],
    [0.6, 0.85, 0.4],
    [0.65, 0.7, 1.3],
  ];
  return dngOf(
    (x, y, channel) => 2 ** (x / 7 - 7) * colours[y >> 3][channel] * (0.95 + 0.1 * random()),
  );
}

export async function drawPictures(engine: Engine, folder: string): Promise<void> {
  // Under the landscape runs every hue, from pale to dark, and then a ramp of greys.
  const swatches = drawn(`sweep = hsv(uv.x, min(1, 9 * uv.y - 5.9), min(1, 3.9 - 3.7 * uv.y));
    uv.y < 0.68 ? color : uv.y < 0.92 ? sweep : vec3(uv.x, uv.x, uv.x)`);
  const disc = drawn(
    'withAlpha(rgb(uv.x, 0.6, uv.y), 1 - smoothstep(0.2, 0.5, distance(uv, 0.5)))',
  );
  const hazeAndGrain =
    drawn(`grain = rgb(random(position, 1), random(position, 2), random(position, 3));
    mix(color.rgb, rgb(0.6, 0.65, 0.7), 0.4 * (1 - uv.y)) * (0.8 + 0.4 * grain)`);
  const pictures = {
    'hazy.png': dusk(84, swatches, hazeAndGrain),
    'pasted 1.png': dusk(36),
    'pasted 2.png': dusk(39, swatches),
    'card.png': dusk(60, swatches),
    'disc.png': dusk(45, disc),
    'Dusk à 写真.jpg': dusk(120, swatches),
    'closed.tif': dusk(48),
    'dropped.webp': dusk(90, { type: 'flip' }),
    ...Object.fromEntries(FRAMES.map((name, index) => [name, frame(index)])),
  };
  await mkdir(join(folder, 'burst'), { recursive: true });
  for (const [name, document] of Object.entries(pictures)) {
    const profile = name.startsWith('Dusk') ? 'display-p3' : 'srgb';
    await engine.export(document, join(folder, name), { profile });
  }
  await writeFile(join(folder, 'look.cube'), CUBE);
  await writeFile(join(folder, 'chart.dng'), rawChart());
}
