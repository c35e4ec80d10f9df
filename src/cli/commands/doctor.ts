import { mkdtemp, rm } from 'node:fs/promises';
import { availableParallelism, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { photoDocument } from '../../core/graph/recipe.ts';
import { TintypeError, messageOf } from '../../core/errors.ts';
import type { Engine } from '../../engine/index.ts';
import type { BackendStatus } from '../../engine/types.ts';
import { appendFilters } from '../filter-chain.ts';
import { parseFilter } from '../filter-syntax.ts';
import type { CommonFlags } from '../options.ts';
import { alignColumns, asJson } from '../text-layout.ts';
import { VERSION } from '../../engine/version.ts';
import { findProgram } from '../../engine/codecs/video/ffmpeg.ts';
import type { MetalFindings } from './doctor-metal.ts';

interface Report {
  readonly version: string;
  readonly node: string;
  readonly platform: string;
  readonly cores: number;
  readonly memoryBytes: number;
  codecs?: Record<string, string>;
  /** Where it is, or how to get it. Only clips need it. */
  readonly ffmpeg: string;
  backend?: BackendStatus;
  instructionSets?: readonly string[];
  /** On a Mac. */
  metal?: MetalFindings;
  ok: boolean;
  problem?: string;
}

export async function doctor(flags: CommonFlags & { readonly json?: boolean }): Promise<void> {
  const report = await examine(flags);
  console.log(flags.json ? asJson(report) : describe(report).join('\n'));
  if (report.problem !== undefined) throw new TintypeError(report.problem);
}

/** The native parts are imported here, so that failing to load is a finding and not a crash. */
async function examine(flags: CommonFlags): Promise<Report> {
  const report: Report = {
    version: VERSION,
    node: process.versions.node,
    platform: `${process.platform} ${process.arch}`,
    cores: availableParallelism(),
    memoryBytes: totalmem(),
    ffmpeg: whereIsFfmpeg(),
    ok: false,
  };
  try {
    report.codecs = (await import('../../engine/codecs/libvips.ts')).codecVersions();
    const { withEngine } = await import('../job.ts');
    await withEngine(flags, (engine) => {
      report.backend = engine.status;
      return renderKnownPixel(engine);
    });
    report.instructionSets = (
      await import('../../engine/backends/cpu-addon.ts')
    ).loadCpuAddon().instructionSets;
    const { metalAddonPath } = await import('../../engine/backends/metal/addon.ts');
    if (metalAddonPath()) {
      const { examineMetal } = await import('./doctor-metal.ts');
      report.metal = await examineMetal(report.backend);
      const wrong = report.metal.filters.filter(({ verdict }) => verdict === 'wrong');
      const names = wrong.map(({ filter }) => filter).join(', ');
      if (names) throw new TintypeError(`Metal and the CPU disagree on ${names}.`);
    }
    report.ok = true;
  } catch (error) {
    report.problem = messageOf(error).split('\n')[0];
  }
  return report;
}

function whereIsFfmpeg(): string {
  try {
    return findProgram('ffmpeg');
  } catch (error) {
    return messageOf(error);
  }
}

/** Through a file, the decoder, the planner and the back end. */
async function renderKnownPixel(engine: Engine): Promise<void> {
  const { writePicture } = await import('../../engine/codecs/encode.ts');
  const folder = await mkdtemp(join(tmpdir(), 'tintype-'));
  try {
    const path = join(folder, 'white.png');
    const white = {
      width: 1,
      height: 1,
      channels: 3,
      depth: 8,
      data: Uint8Array.of(255, 255, 255),
    } as const;
    await writePicture(white, path, { format: 'png', profile: 'srgb' });
    const frame = await engine.render(
      appendFilters(photoDocument(path), [parseFilter('exposure:ev=-2')]),
    );
    // A quarter of white's light, through the sRGB curve.
    if (frame.data[0] !== 137)
      throw new TintypeError(`A test pixel came out as ${frame.data[0]}, not 137.`);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

function describe({
  version,
  node,
  platform,
  cores,
  memoryBytes,
  codecs,
  ffmpeg,
  backend,
  instructionSets,
  metal,
  ok,
}: Report): string[] {
  const libraries = codecs && Object.entries(codecs).map((entry) => entry.join(' '));
  const rows = [
    ['Tintype', version],
    ['Node', node],
    ['System', `${platform}, ${cores} cores, ${Math.round(memoryBytes / 2 ** 30)} GB`],
    ['Codecs', libraries?.join(', ') ?? 'not available'],
    ['FFmpeg', ffmpeg],
    ['Back end', backend ? `${backend.name}, on ${backend.device}` : 'not available'],
    ['Instructions', instructionSets?.join(', ') ?? 'not available'],
    ...(backend?.fallbackReason ? [['Metal', backend.fallbackReason]] : []),
    ...(metal?.lastFailure ? [['Last fallback', metal.lastFailure]] : []),
    ...(metal ? [['Core Image', `${metal.coreImageFilters} filters`]] : []),
    ['Test render', ok ? 'passed' : 'failed'],
  ];
  const table = metal?.filters.length ? ['', ...describeComparisons(metal.filters)] : [];
  return [...alignColumns(rows, ''), ...table];
}

function describeComparisons(filters: MetalFindings['filters']): string[] {
  const rows = filters.map(({ filter, verdict, measured, reason }) => [
    filter,
    measured?.metalMilliseconds.toFixed(1) ?? '',
    measured?.cpuMilliseconds.toFixed(1) ?? '',
    measured?.difference.toFixed(2) ?? '',
    reason ? `${verdict}: ${reason}` : verdict,
  ]);
  return alignColumns([['Filter', 'Metal ms', 'CPU ms', 'Difference in 255', ''], ...rows], '');
}
