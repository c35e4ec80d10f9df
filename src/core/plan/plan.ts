import { clampRect, type Rect } from '../geometry.ts';
import type { Data } from '../kernels/data.ts';
import type { Layout } from '../kernels/layout.ts';
import { contentOf, valuesUnder, type Value } from '../kernels/value.ts';
import { encodeForOutput, type Encoding } from '../operations/output.ts';
import { bytesOf } from '../pixels.ts';
import { fuse, type FuseOptions, type Group } from './fuse.ts';
import { isHeld } from './held.ts';
import type { Lowered } from './lowered.ts';
import type { Pass, Plan, PlannedBuffer, Step } from './pass.ts';

export interface PlanOptions extends FuseOptions {
  /** In pixels of the scaled picture, and clamped to it; all of it by default. */
  readonly region?: Rect | undefined;
  readonly encoding: Encoding;
  /** Gives the picture's value as it is, in planes, in place of encoding it. */
  readonly planes?: boolean | undefined;
}

const OUTPUT_LABEL = 'Output';

/** The passes that render a region of a lowered document. It is a pure function. */
export function plan(lowered: Lowered, options: PlanOptions): Plan {
  const { picture, dropped } = lowered;
  const root = options.planes ? picture.value : encodeForOutput(picture, options.encoding);
  const region = clampRect(options.region ?? root.extent, root.extent);
  const ordered = valuesUnder(root);
  const { groups, hits } = fuse(ordered, region, options, lowered.checkpoints);

  const { depth, alpha } = options.encoding;
  const channels = alpha === 'always' || root.channels === 4 ? 4 : 3;
  const output: Layout = options.planes
    ? { format: 'planes', rect: region, channels: root.channels, depth: 32 }
    : { format: 'pixels', rect: region, channels, depth };

  const reads = groups.map(inputsOf);
  const lastReaders = new Map(reads.flatMap((all, index) => all.map(({ key }) => [key, index])));
  const buffers = new Map<string, PlannedBuffer>();

  const bufferOf = (content: Value | Data, computed?: Rect): PlannedBuffer => {
    const { key } = content;
    const buffer = buffers.get(key) ?? {
      key,
      lastReader: lastReaders.get(key) ?? groups.length - 1,
      ...(content.kind === 'data' ? describeData(content) : describeValue(content, computed)),
    };
    buffers.set(key, buffer);
    return buffer;
  };

  const describeValue = (value: Value, computed?: Rect): Description => {
    const { key, kernel } = value;
    const rect = computed ?? hits.get(key) ?? value.extent;
    const format = kernel.interleaved ? 'pixels' : 'planes';
    const floats: Layout = { format, rect, channels: value.channels, depth: 32 };
    const worthKeeping = Boolean(
      kernel.costly || lowered.results.has(key) || (!kernel.passing && options.unchanged?.has(key)),
    );
    const found: Description['origin'] = isHeld(value)
      ? { kind: 'data', bytes: bytesOf(value.planes) }
      : { kind: 'cache' };
    return {
      label:
        value === root ? OUTPUT_LABEL : `${ownerLabelOf(value, lowered)}${stageOf(value, lowered)}`,
      layout: value === root ? output : floats,
      origin: computed ? { kind: 'pass', worthKeeping } : found,
    };
  };

  const passes = groups.map((group, index): Pass => {
    const inputs = reads[index] ?? [];
    const last = group.values.at(-1) ?? root;
    const owners = group.values.flatMap(({ key }) => lowered.owners.get(key) ?? []);
    const labels = new Map(owners.map(({ id, label }) => [id, label]));
    const name = [...labels.values()].join(' + ') || OUTPUT_LABEL;
    return {
      label: last === root ? name : `${name}${stageOf(last, lowered)}`,
      group: name,
      nodes: [...labels.keys()],
      inputs: inputs.map((content) => bufferOf(content)),
      steps: stepsOf(group, inputs),
      target: bufferOf(last, group.region),
    };
  });

  const keys = new Set(ordered.map(({ key }) => key));
  return { passes, output, region, fullSize: picture.size, keys, dropped };
}

type Description = Pick<PlannedBuffer, 'label' | 'layout' | 'origin'>;

function describeData({ label, layout, bytes }: Data): Description {
  return { label, layout, origin: { kind: 'data', bytes } };
}

function ownerLabelOf({ key }: Value, { owners }: Lowered): string {
  return owners.get(key)?.label ?? OUTPUT_LABEL;
}

/** Tells apart the passes of a node that has several. */
function stageOf({ key, kernel }: Value, { results }: Lowered): string {
  return results.has(key) ? '' : ` (${kernel.name.replaceAll('_', ' ')})`;
}

/** What a group reads and does not compute, each once. */
function inputsOf({ values }: Group): (Value | Data)[] {
  const computed = new Set(values.map(({ key }) => key));
  const contents = values.flatMap(({ args }) => args.map(contentOf));
  const outside = contents.filter(({ key }) => !computed.has(key));
  return [...new Map(outside.map((content) => [content.key, content])).values()];
}

function stepsOf({ values }: Group, inputs: readonly (Value | Data)[]): Step[] {
  return values.map(({ kernel, args, uniforms, channels, system }) => ({
    kernel,
    uniforms,
    channels,
    system,
    args: args.map(contentOf).map(({ key }) => {
      const step = values.findIndex((value) => value.key === key);
      return step >= 0 ? { step } : { input: inputs.findIndex((input) => input.key === key) };
    }),
  }));
}
