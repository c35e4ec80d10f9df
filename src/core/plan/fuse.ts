import { clampRect, contains, union, type Rect } from '../geometry.ts';
import { isLineKernel } from '../kernels/kernel.ts';
import { contentOf, type Value } from '../kernels/value.ts';
import { isHeld } from './held.ts';

/** Metal binds 31 buffers to a kernel, and the target and the uniforms take two. */
const MAX_INPUTS = 29;

/** Bounds the time to compile a pass, and keeps its spans within the processor's cache. */
const MAX_STEPS = 48;

export interface FuseOptions {
  /** The part of a value that is cached, if any. */
  readonly cached?: ((key: string) => Rect | undefined) | undefined;
  /**
   * The previous frame's values. Where one feeds a value that is new, a slider is moving between
   * them, so it gets a buffer that the next frame can start from.
   */
  readonly unchanged?: ReadonlySet<string> | undefined;
  /** False gives every value a pass of its own. */
  readonly fusion?: boolean | undefined;
}

/** The values that one pass computes, arguments first, over one region. */
export interface Group {
  readonly values: Value[];
  readonly region: Rect;
}

export interface Fusion {
  /** In the order that they run. */
  readonly groups: readonly Group[];
  /** The values that come from the cache, and the part of each that it holds. */
  readonly hits: ReadonlyMap<string, Rect>;
}

interface OpenGroup extends Group {
  /** The keys of the arguments that it does not compute itself, so far. */
  readonly inputs: Set<string>;
}

interface Demand {
  region: Rect;
  /** The one group that reads the value, while there is just one and it could compute it inline. */
  reader: OpenGroup | undefined;
}

/**
 * Splits values into passes, working back from the last, which is wanted over `region`. That way a
 * value is met after all its readers, when the region that they need of it is known.
 */
export function fuse(
  ordered: readonly Value[],
  region: Rect,
  options: FuseOptions,
  checkpoints?: ReadonlySet<string>,
): Fusion {
  const { cached, unchanged, fusion = true } = options;
  const demands = new Map<string, Demand>();
  const groups: OpenGroup[] = [];
  const hits = new Map<string, Rect>();

  for (const [index, value] of ordered.toReversed().entries()) {
    const demand = index === 0 ? { region, reader: undefined } : demands.get(value.key);
    if (!demand) continue;
    if (isHeld(value)) continue;
    const held = index === 0 ? undefined : cached?.(value.key);
    if (held && contains(held, demand.region)) {
      hits.set(value.key, held);
      continue;
    }

    let group = demand.reader;
    if (!fusion || !group || !hasRoom(group, value)) {
      group = { values: [], region: demand.region, inputs: new Set() };
      groups.unshift(group);
    }
    group.values.unshift(value);
    group.inputs.delete(value.key);

    for (const argument of value.args) {
      const content = contentOf(argument);
      group.inputs.add(content.key);
      if (content.kind === 'data') continue;
      const read = argument.kind === 'sampled' ? argument.reach(group.region) : group.region;
      const isCheap = content.args.length === 0 || content.kernel.cheap;
      const feedsChange = unchanged?.has(content.key) && !unchanged.has(value.key);
      const isCheckpoint = (feedsChange || checkpoints?.has(content.key)) && !isCheap;
      const inline = argument.kind === 'value' && contains(content.extent, read) && !isCheckpoint;
      const needed = clampRect(read, content.extent);
      const earlier = demands.get(content.key);
      demands.set(content.key, {
        region: earlier ? union(earlier.region, needed) : needed,
        reader: inline && (!earlier || earlier.reader === group) ? group : undefined,
      });
    }
  }
  return { groups, hits };
}

function hasRoom(group: OpenGroup, { kernel, args }: Value): boolean {
  if (kernel.costly || isLineKernel(kernel)) return false;
  return group.values.length < MAX_STEPS && group.inputs.size - 1 + args.length <= MAX_INPUTS;
}
