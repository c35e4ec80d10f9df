// How good the pictures are, rather than how fast. docs/quality.md has the method and the figures.

import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Rect } from '../src/core/geometry.ts';
import { Engine, type TintypeDocument } from '../src/engine/index.ts';
import { isInstalled } from '../testing/programs.ts';
import type { Raster } from '../testing/raster.ts';
import { hasSampleData } from '../testing/sample-data.ts';
import type { Benchmark, Finding } from './benchmark.ts';
import { documentOf, type Edit } from './edits.ts';

const FOLDER = join(import.meta.dirname, 'quality');

interface View {
  readonly region?: Rect;
  readonly scale?: number;
}

export interface Studio {
  readonly engine: Engine;
  /** A folder that is removed afterwards. */
  readonly scratch: string;
  /** A document's output, in unbounded linear light. */
  render(document: TintypeDocument, view?: View): Promise<Raster>;
  /** The same for a picture file with these filters on it. */
  develop(path: string, edits?: readonly Edit[], view?: View): Promise<Raster>;
}

/** What each TypeScript file in `quality/` exports as `subject`. */
export interface Subject {
  /** Whether it is skipped where there is no sample data. */
  readonly needsSampleData: boolean;
  measure(studio: Studio): AsyncIterable<Finding>;
}

interface Figure {
  readonly unit?: string;
  /** After the point. Two by default. */
  readonly digits?: number;
  readonly atMost?: number;
  readonly atLeast?: number;
  /** The same figure for other programs or settings, by name. Undefined where one was skipped. */
  readonly peers?: Readonly<Record<string, number | undefined>>;
}

/** A measured value beside its limits and its peers. */
export function figure(work: string, value: number, about: Figure = {}): Finding {
  const { unit = '', digits = 2, atMost, atLeast, peers = {} } = about;
  const shown = (each?: number): string =>
    each === undefined ? 'skipped' : each.toFixed(digits) + unit;
  const others = Object.entries(peers).map(([name, each]) => `${name}: ${shown(each)}`);
  const limits = [
    ...(atLeast === undefined ? [] : [`at least ${atLeast}${unit}`]),
    ...(atMost === undefined ? [] : [`at most ${atMost}${unit}`]),
  ];
  return {
    work,
    measured: [shown(value), ...others].join('; '),
    target: limits.join(' and '),
    met: value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity),
  };
}

export function skipped(work: string, reason: string): Finding {
  return { work, measured: `skipped: ${reason}` };
}

/** Another program's figure, for `peers`, if that program is installed. */
export async function byPeer(
  program: string,
  measure: () => Promise<number>,
): Promise<number | undefined> {
  return isInstalled(program) ? measure() : undefined;
}

function studioOf(engine: Engine, scratch: string): Studio {
  async function render(document: TintypeDocument, view?: View): Promise<Raster> {
    const { width, height, data } = await engine.render(document, { ...view, depth: 32 });
    return { width, height, data: Float64Array.from(data) };
  }
  return {
    engine,
    scratch,
    render,
    develop: (path, edits = [], view) => render(documentOf(path, edits), view),
  };
}

function benchmarkOf(name: string): Benchmark {
  return async ({ scratch }) => {
    const file = pathToFileURL(join(FOLDER, `${name}.ts`));
    const { subject }: { subject: Subject } = await import(file.href);
    if (subject.needsSampleData && !hasSampleData)
      return [skipped(`quality/${name}`, 'set TINTYPE_SAMPLE_DATA to the folder of sample photos')];
    const engine = await Engine.create();
    try {
      const findings: Finding[] = [];
      for await (const finding of subject.measure(studioOf(engine, scratch)))
        findings.push(finding);
      return findings;
    } finally {
      await engine.close();
    }
  };
}

/** Each subject, as `quality/NAME`. */
export const QUALITY: Record<string, Benchmark> = Object.fromEntries(
  readdirSync(FOLDER)
    .filter((file) => file.endsWith('.ts'))
    .map((file) => basename(file, '.ts'))
    .map((name) => [`quality/${name}`, benchmarkOf(name)]),
);
