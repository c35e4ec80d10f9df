import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { trialOf } from '../../core/graph/trial.ts';
import { messageOf } from '../../core/errors.ts';
import { FILTERS } from '../../core/filters/catalogue.ts';
import type { FilterDescriptor } from '../../core/filters/descriptor.ts';
import { coreImageFilters } from '../../core/filters/core-image/installed.ts';
import { largestCodeDifference, testCard } from '../../engine/backends/comparison.ts';
import { MetalRecords } from '../../engine/backends/metal/records.ts';
import { writePicture } from '../../engine/codecs/encode.ts';
import type { BackendStatus, Engine, Frame } from '../../engine/index.ts';
import { withEngine } from '../job.ts';

export interface Comparison {
  readonly filter: string;
  readonly verdict: 'same' | 'wrong' | 'skipped';
  readonly reason?: string;
  readonly measured?: {
    /** The largest, in 8-bit steps. */
    readonly difference: number;
    readonly metalMilliseconds: number;
    readonly cpuMilliseconds: number;
  };
}

export interface MetalFindings {
  readonly lastFailure: string | undefined;
  readonly coreImageFilters: number;
  /** Empty unless Metal is in use. */
  readonly filters: readonly Comparison[];
}

type Renderer = Pick<Engine, 'render'>;

export async function examineMetal(backend: BackendStatus | undefined): Promise<MetalFindings> {
  const compare = (): Promise<Comparison[]> =>
    withEngine({ backend: 'metal' }, (metal) =>
      withEngine({ backend: 'cpu' }, (cpu) => compareFilters(metal, cpu)),
    );
  return {
    lastFailure: new MetalRecords().lastFailure,
    coreImageFilters: coreImageFilters()?.length ?? 0,
    filters: backend?.name === 'metal' ? await compare() : [],
  };
}

/** Every filter that has kernels of ours, on a test card. The times include reading it. */
export async function compareFilters(
  metal: Renderer,
  cpu: Renderer,
  { width = 1024, height = 768 } = {},
): Promise<Comparison[]> {
  const folder = await mkdtemp(join(tmpdir(), 'tintype-'));
  try {
    const path = join(folder, 'card.png');
    await writePicture(testCard(width, height), path, { format: 'png', profile: 'srgb' });
    const comparisons: Comparison[] = [];
    for (const filter of FILTERS) {
      if (filter.category === 'input' || filter.category === 'system') continue;
      comparisons.push({ filter: filter.name, ...(await compare(metal, cpu, filter, path)) });
    }
    return comparisons;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function compare(
  metal: Renderer,
  cpu: Renderer,
  filter: FilterDescriptor,
  path: string,
): Promise<Omit<Comparison, 'filter'>> {
  if (Object.values(filter.params).some(({ type }) => type === 'file')) {
    return { verdict: 'skipped', reason: 'it needs a file' };
  }
  const render = (engine: Renderer): Promise<Frame> =>
    engine.render(trialOf(filter, path), { depth: 16 });
  try {
    const [ours, theirs] = [await render(metal), await render(cpu)];
    const difference = largestCodeDifference(ours, theirs) / 257;
    return {
      verdict: difference <= 1 ? 'same' : 'wrong',
      measured: {
        difference,
        metalMilliseconds: ours.milliseconds,
        cpuMilliseconds: theirs.milliseconds,
      },
    };
  } catch (error) {
    return { verdict: 'wrong', reason: messageOf(error) };
  }
}
