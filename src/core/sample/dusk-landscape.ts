import { DOCUMENT_VERSION, type GraphNode, type TintypeDocument } from '../document/schema.ts';
import type { Stroke } from '../filters/mask/strokes.ts';
import type { Point, Size } from '../geometry.ts';
import { chance, pine, skyAbove, skyline, streak, times } from './outlines.ts';

export const DUSK_SIZE: Size = { width: 2400, height: 1600 };

// The scene is drawn on a square, whose middle is the shore: the lake is then its upper half flipped.
const SIDE = DUSK_SIZE.width;
const SHORE = 0.5;
const TOP = 0.09;
const SUN: Point = [0.62, 0.398];

// prettier-ignore
const RIDGES = [
  { colors: ['#a8528f', '#f59a78'], top: 0.33, line: skyline([[0, 0.39], [0.12, 0.345], [0.2, 0.37], [0.31, 0.305], [0.42, 0.375], [0.49, 0.365], [0.62, 0.415], [0.76, 0.37], [0.85, 0.335], [1, 0.385]], 0.34, 1) },
  { colors: ['#64408f', '#c9698f'], top: 0.38, line: skyline([[0, 0.36], [0.08, 0.385], [0.2, 0.42], [0.36, 0.4], [0.58, 0.452], [0.72, 0.43], [0.92, 0.385], [1, 0.4]], 0.26, 2) },
  { colors: ['#2c3474', '#76539a'], top: 0.42, line: skyline([[0, 0.42], [0.14, 0.43], [0.34, 0.465], [0.56, 0.487], [0.72, 0.475], [1, 0.43]], 0.16, 3) },
];
// prettier-ignore
const FAR_BANK = skyline([[0, 0.472], [0.25, 0.488], [0.46, 0.503], [0.74, 0.503], [1, 0.478]], 0.05, 4);
// prettier-ignore
const NEAR_BANK = skyline([[0, 0.655], [0.14, 0.672], [0.3, 0.715], [0.52, 0.762], [0.72, 0.752], [1, 0.705]], 0.1, 5);

/** The sample picture: a lake at dusk, with every hue in it and no file behind it. */
export function duskLandscape(): TintypeDocument {
  const nodes: GraphNode[] = [];
  const add = (type: string, params: GraphNode['params'], inputs?: GraphNode['inputs']): string => {
    const id = `${type}-${nodes.length}`;
    nodes.push({ id, type, params, inputs });
    return id;
  };
  const mask = (type: string, params: GraphNode['params']): string =>
    add(type, { ...params, width: SIDE, height: SIDE });
  const brush = (strokes: readonly Stroke[], invert = false): string =>
    mask('brush-mask', { strokes, invert });
  const fade = (from: number, to: number): string =>
    mask('linear-mask', { start: [0, from], end: [0, to] });
  const disc = (inner: number, outer: number, aspect = 1): string =>
    mask('radial-mask', { center: SUN, inner, outer, aspect, invert: true });
  const colored = (image: string, colors: readonly string[]): string =>
    add(
      'gradient-map',
      { stops: colors.map((color, index) => ({ color, position: index / (colors.length - 1) })) },
      { image },
    );
  const blend = (image: string, layer: string, mode: string, within?: string): string =>
    add(
      'blend',
      { mode, swap: true },
      { image, background: layer, ...(within && { mask: within }) },
    );
  const light = (scene: string, shape: string, colors: readonly string[]): string =>
    blend(scene, colored(shape, ['#000000', ...colors]), 'screen');

  let scene = colored(fade(0, SHORE), [
    '#081a45',
    '#163a7d',
    '#4a4f9e',
    '#a85a9f',
    '#ee7572',
    '#ffa657',
    '#ffc966',
  ]);
  scene = light(scene, brush(stars()), ['#ffffff']);
  scene = light(scene, add('gaussian-blur', { sigma: 5 }, { image: brush(clouds()) }), [
    '#8a3a48',
    '#ff9a6a',
  ]);
  scene = light(scene, disc(0, 520, 2), ['#3c1604', '#8a4a10', '#e0b040']);
  scene = light(scene, disc(56, 66), ['#fff4c8']);
  for (const { colors, top, line } of RIDGES) {
    scene = blend(
      scene,
      colored(fade(top, SHORE + 0.01), colors),
      'normal',
      brush(skyAbove(line), true),
    );
  }
  scene = blend(
    scene,
    colored(fade(0.45, SHORE), ['#0f4a58', '#1d3f63']),
    'normal',
    brush(wooded(FAR_BANK, farPines()), true),
  );
  scene = light(scene, disc(0, 330, 1.6), ['#1c0a02', '#5a2c0a']);

  const mirrored = add(
    'gaussian-blur',
    { sigma: 3 },
    { image: add('flip', { direction: 'vertical' }, { image: scene }) },
  );
  const water = blend(
    mirrored,
    colored(fade(SHORE, 0.8), ['#e8d8ea', '#f4d6cc', '#58a4b4']),
    'multiply',
  );
  const rippled = light(light(water, fade(0.63, 0.79), ['#00646a']), brush(ripples()), ['#ffc890']);
  scene = blend(scene, rippled, 'normal', fade(SHORE - 0.0004, SHORE + 0.0004));
  scene = blend(
    scene,
    colored(fade(0.42, 0.8), ['#0a2030', '#091f2c', '#08242a', '#0c3028', '#3a5a1e']),
    'normal',
    brush(wooded(NEAR_BANK, nearPines()), true),
  );

  const output = add('crop', { y: TOP, height: DUSK_SIZE.height / SIDE }, { image: scene });
  return { format: 'tintype', version: DOCUMENT_VERSION, nodes, output };
}

function wooded(
  bank: (x: number) => number,
  pines: readonly (readonly [x: number, height: number])[],
): Stroke[] {
  const trees = pines.map(([x, height], seed) => pine([x, bank(x) + 0.004], height, seed));
  return [...skyAbove(bank), ...trees.map((tree) => ({ ...tree, erase: true }))];
}

function farPines(): [number, number][] {
  return times(90, (index) => {
    const along = chance(6, index);
    return [
      index % 3 ? along * 0.42 : 1 - along * 0.24,
      (0.012 + 0.018 * chance(7, index)) * (1 - along / 2),
    ];
  });
}

function nearPines(): [number, number][] {
  // prettier-ignore
  return [[0.02, 0.2], [0.075, 0.27], [0.125, 0.17], [0.17, 0.115], [0.205, 0.06], [0.9, 0.07], [0.94, 0.13], [0.985, 0.18]];
}

function stars(): Stroke[] {
  return times(90, (index) => {
    const down = chance(8, index) ** 1.5;
    return streak(
      [chance(9, index), TOP + 0.13 * down],
      0,
      0.0012 + 0.0014 * chance(10, index) ** 3,
      1 - 0.8 * down,
    );
  });
}

function clouds(): Stroke[] {
  // prettier-ignore
  const banks: Point[] = [[0.2, 0.245], [0.8, 0.27], [0.55, 0.32], [0.95, 0.215]];
  return banks.flatMap(([x, y], bank) =>
    times(22, (index) => {
      const [across, down, bulk] = [
        chance(11 + bank, index) - 0.5,
        chance(21 + bank, index) - 0.5,
        chance(31 + bank, index),
      ];
      const centre: Point = [x + 0.26 * across, y + 0.026 * down - 0.025 * across];
      return streak(centre, 0.03 + 0.12 * (1 - bulk), 0.003 + 0.012 * bulk ** 2, 0.14);
    }),
  );
}

function ripples(): Stroke[] {
  return times(90, (index) => {
    const near = chance(41, index) ** 1.4;
    const centre: Point = [
      SUN[0] + (chance(42, index) - 0.5) * (0.1 + 0.3 * near),
      SHORE + 0.003 + 0.2 * near,
    ];
    return streak(centre, 0.01 + 0.07 * chance(43, index), 0.001 + 0.002 * near, 0.45 - 0.3 * near);
  });
}
