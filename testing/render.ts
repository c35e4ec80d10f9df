// Renders graphs over pictures held in memory, on the back end that TINTYPE_BACKEND names.

import {
  DOCUMENT_VERSION,
  type GraphNode,
  type TintypeDocument,
} from '../src/core/document/schema.ts';
import { IDENTITY } from '../src/core/color/matrix.ts';
import { LUT } from '../src/core/filters/color/lut.ts';
import type { Rect } from '../src/core/geometry.ts';
import { contentKey } from '../src/core/kernels/content-key.ts';
import type { Lut } from '../src/core/lut/lut.ts';
import type { Encoding } from '../src/core/operations/output.ts';
import type { Source } from '../src/core/operations/source.ts';
import type { Lowered } from '../src/core/plan/lowered.ts';
import type { Backend } from '../src/engine/render/backend.ts';
import { chooseBackend } from '../src/engine/backends/choose.ts';
import { loadCpuAddon } from '../src/engine/backends/cpu-addon.ts';
import { CpuBackend } from '../src/engine/backends/cpu.ts';
import { RenderQueue } from '../src/engine/render/render-queue.ts';
import type { Provider } from '../src/engine/resources/provider.ts';
import { Resolver } from '../src/engine/resources/resolver.ts';
import type { Raster } from './raster.ts';

export const FLOAT_RGBA: Encoding = { profile: 'srgb', depth: 32, alpha: 'always' };

const onMetal = process.env['TINTYPE_BACKEND'] === 'metal';

export const backend: Backend = await chooseBackend(onMetal ? 'metal' : 'cpu');

/** For `describe.each`: every instruction set that this processor has, and Metal when it is chosen. */
export const EVERY_BACKEND: readonly (readonly [name: string, backend: Backend])[] = [
  ...(onMetal ? [['metal', backend] as const] : []),
  ...loadCpuAddon().instructionSets.map(
    (name) => [name, new CpuBackend({ instructionSet: name })] as const,
  ),
];

/** A document, and the pictures that its sources' paths stand for. */
export interface Graph {
  readonly document: TintypeDocument;
  readonly pictures: Readonly<Record<string, Raster>>;
  /** In place of those that would read other files. */
  readonly providers?: readonly Provider[];
}

export interface TestRenderOptions {
  readonly backend?: Backend;
  readonly scale?: number;
  readonly region?: Rect;
  readonly fusion?: boolean;
  readonly keepNeutral?: boolean;
}

const sources = new WeakMap<Raster, Source>();

function sourceOf(picture: Raster): Source {
  const known = sources.get(picture);
  if (known) return known;
  const { width, height } = picture;
  const opaque = picture.data.every((value, index) => index % 4 !== 3 || value === 1);
  const data = new Float32Array(
    opaque ? picture.data.filter((_, index) => index % 4 !== 3) : picture.data,
  );
  const pixels = {
    width,
    height,
    channels: opaque ? 3 : 4,
    depth: 32,
    data,
    color: { toWorking: IDENTITY },
  } as const;
  // Every picture is its own depth map.
  const source: Source = {
    key: contentKey(`${width} ${height}`, data),
    pixels: { ...pixels, depthMap: pixels },
  };
  sources.set(picture, source);
  return source;
}

/** `nodes` may name each of `pictures` as an input. The last node is the output. */
export function graphOf(pictures: Graph['pictures'], nodes: readonly GraphNode[]): Graph {
  const all = [
    ...Object.keys(pictures).map((id) => ({ id, type: 'source', params: { path: id } })),
    ...nodes,
  ];
  return {
    pictures,
    document: {
      format: 'tintype',
      version: DOCUMENT_VERSION,
      nodes: all,
      output: all.at(-1)?.id ?? '',
    },
  };
}

/** One filter, with a picture on each named socket. A mask is a picture whose encoded grey is its value. */
export function filterGraph(
  type: string,
  params: GraphNode['params'],
  inputs: Graph['pictures'],
): Graph {
  const sockets = Object.fromEntries(Object.keys(inputs).map((socket) => [socket, socket]));
  return graphOf(inputs, [{ id: 'result', type, params, inputs: sockets }]);
}

/** For a graph's `providers`: every LUT is this one. */
export function providingLut(table: Lut): Provider {
  return { kind: LUT, make: async () => table };
}

export async function lowerGraph(
  queue: RenderQueue,
  { document, pictures, providers }: Graph,
  { scale = 1, keepNeutral }: TestRenderOptions = {},
): Promise<Lowered> {
  const standIns = new Map(Object.entries(pictures).map(([path, each]) => [path, sourceOf(each)]));
  const resolver = new Resolver(queue, { providers });
  return (await resolver.lower(document, { scale, keepNeutral, standIns })).lowered;
}

/** With nothing cached. A mask comes back as a grey whose encoded value it is. */
export async function render(graph: Graph, options: TestRenderOptions = {}): Promise<Raster> {
  const queue = new RenderQueue(options.backend ?? backend, 2 ** 28);
  const { region, fusion } = options;
  const request = { label: 'Test', encoding: FLOAT_RGBA, region, fusion };
  const { width, height, data } = await queue.render(
    await lowerGraph(queue, graph, options),
    request,
  );
  await queue.clear();
  return { width, height, data: new Float64Array(data) };
}

export function applyFilter(
  type: string,
  params: GraphNode['params'],
  inputs: Graph['pictures'],
  options?: TestRenderOptions,
): Promise<Raster> {
  return render(filterGraph(type, params, inputs), options);
}
