// Graphs for tests that loop over the catalogue, so that a new filter is covered without new code.

import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import type { GraphNode } from '../src/core/document/schema.ts';
import { FILTERS } from '../src/core/filters/catalogue.ts';
import type { FilterDescriptor } from '../src/core/filters/descriptor.ts';
import { CANVAS_GROUP } from '../src/core/filters/generator.ts';
import type { NumberParameter } from '../src/core/filters/parameter.ts';
import { clamp, type Size } from '../src/core/geometry.ts';
import { decode, noise, raster, type Raster } from './raster.ts';
import { filterGraph, graphOf, type Graph } from './render.ts';

export type Params = Record<string, unknown>;

/**
 * What `examples/<filter>.ts` exports, for a filter whose descriptor does not suggest settings that
 * do something to a small picture: one with a file or a structure, say.
 */
export interface Example {
  readonly params: Params;
  readonly providers?: Graph['providers'];
  /** Switches that are left alone, since they need a real subject in the picture. */
  readonly unthrown?: readonly string[];
}

const examples = new Map<string, Example>();
for (const name of readdirSync(new URL('examples', import.meta.url))) {
  const filter = name.replace(/\.ts$/, '');
  examples.set(filter, ((await import(`./examples/${filter}.ts`)) as { example: Example }).example);
}

const providers = [...examples.values()].flatMap((example) => example.providers ?? []);

/** All that run as our own kernels on a picture. */
export const KERNEL_FILTERS = FILTERS.filter(
  ({ exemptions }) => !exemptions?.['runs-on-a-picture'],
);

/** Wider than one span of the CPU back end, and a multiple of nothing. */
const EXAMPLE_SIZE: Size = { width: 277, height: 37 };

function awayFromNeutral(
  { neutral, slider, range, step, ...parameter }: NumberParameter,
  index: number,
): number {
  if (parameter.default !== neutral) return parameter.default;
  const [low, high] = slider;
  const end = (index % 2 === 0 && high > neutral) || low === neutral ? high : low;
  return clamp(Math.round((neutral + 0.3 * (end - neutral)) / step) * step, ...range);
}

/** Settings at which a filter does something to a picture of a few dozen pixels. */
export function exampleParamsOf({ name, params }: FilterDescriptor): Params {
  let lengths = 0;
  const numbers = Object.entries(params).flatMap(([key, parameter], index) => {
    if (parameter.type !== 'number' || parameter.group === CANVAS_GROUP) return [];
    const length = parameter.unit === 'px' && clamp(5 + 10 * lengths++, ...parameter.range);
    return [[key, length === false ? awayFromNeutral(parameter, index) : length] as const];
  });
  return { ...Object.fromEntries(numbers), ...examples.get(name)?.params };
}

/** The example settings, and those again with each other choice and each switch thrown. */
export function variantsOf(filter: FilterDescriptor): Params[] {
  const example = exampleParamsOf(filter);
  const others = Object.entries(filter.params).flatMap(([name, parameter]): Params[] => {
    const current = example[name] ?? parameter.default;
    if (examples.get(filter.name)?.unthrown?.includes(name)) return [];
    if (parameter.type === 'boolean') return [{ [name]: !current }];
    if (parameter.type !== 'choice') return [];
    return parameter.choices
      .filter((choice) => choice !== current)
      .map((choice) => ({ [name]: choice }));
  });
  return [example, ...others.map((change) => ({ ...example, ...change }))];
}

/** Makes each picture once, so that it is also converted and hashed once. */
function bySize(make: (width: number, height: number) => Raster): (size: Size) => Raster {
  const made = new Map<string, Raster>();
  return ({ width, height }) => {
    const key = `${width} ${height}`;
    return made.get(key) ?? made.set(key, make(width, height)).get(key)!;
  };
}

export const rampMask = bySize((width, height) =>
  raster(width, height, (x) => [decode(clamp((1.4 * (x + 0.5)) / width - 0.2, 0, 1))]),
);

const otherNoise = bySize((width, height) => noise(width, height, { seed: 7 }));
const opaqueNoise = bySize((width, height) => noise(width, height, { low: -0.05, high: 1.1 }));
const translucentNoise = bySize((width, height) => noise(width, height, { seed: 2, alpha: true }));

/** A filter on `image`. Other image sockets get `other`, and required masks a ramp. */
export function graphAround(
  filter: FilterDescriptor,
  params: Params,
  image: Raster,
  { other, mask }: { other?: Raster; mask?: Raster } = {},
): Graph {
  const inputs = Object.entries(filter.inputs).flatMap(([socket, { type, optional }], index) => {
    if (index === 0) return [[socket, image] as const];
    if (type === 'image') return [[socket, other ?? otherNoise(image)] as const];
    const given = socket === 'mask' && optional ? mask : (mask ?? rampMask(image));
    return given ? [[socket, given] as const] : [];
  });
  return { ...filterGraph(filter.name, params, Object.fromEntries(inputs)), providers };
}

/** Each variant on an opaque picture, and the first on one with alpha, through a mask. */
export function exampleGraphsOf(filter: FilterDescriptor): Graph[] {
  const [opaque, translucent] = [opaqueNoise(EXAMPLE_SIZE), translucentNoise(EXAMPLE_SIZE)];
  const variants = variantsOf(filter);
  return [
    ...variants.map((params) => graphAround(filter, params, opaque)),
    graphAround(filter, variants[0] ?? {}, translucent, { mask: rampMask(EXAMPLE_SIZE) }),
  ];
}

const randomNode = fc.record({
  filter: fc.constantFrom(...KERNEL_FILTERS),
  variant: fc.nat(),
  /** For each socket, how many nodes back its wire starts; past the first node an optional one is bare. */
  wires: fc.array(fc.nat(4), { minLength: 4, maxLength: 4 }),
  opacity: fc.constantFrom(1, 1, 0.6),
  bypass: fc.constantFrom(false, false, false, false, false, true),
});

/** Branched graphs of up to six filters over two pictures of different sizes, one with alpha. */
export const randomGraph: fc.Arbitrary<Graph> = fc
  .record({
    width: fc.constantFrom(1, 23, 64, 301, 1100),
    height: fc.integer({ min: 1, max: 45 }),
    seed: fc.nat(99),
    choices: fc.array(randomNode, { minLength: 1, maxLength: 6, size: 'max' }),
  })
  .map(({ width, height, seed, choices }) => {
    const pictures = {
      inset: noise(31, 19, { seed, alpha: true }),
      photo: noise(width, height, { seed }),
    };
    const ids = Object.keys(pictures);
    const nodes = choices.map(({ filter, variant, wires, opacity, bypass }, index): GraphNode => {
      const inputs = Object.entries(filter.inputs).flatMap(([socket, { optional }], position) => {
        const back = position === 0 ? Math.floor((wires[0] ?? 0) / 4) : (wires[position] ?? 0);
        const from = ids.at(-1 - back) ?? (optional ? undefined : 'photo');
        return from ? [[socket, from] as const] : [];
      });
      const variants = variantsOf(filter);
      const params = {
        ...variants[variant % variants.length],
        ...('opacity' in filter.params && { opacity }),
      };
      ids.push(`node${index}`);
      return {
        id: `node${index}`,
        type: filter.name,
        params,
        bypass,
        inputs: Object.fromEntries(inputs),
      };
    });
    return { ...graphOf(pictures, nodes), providers };
  });
