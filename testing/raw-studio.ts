import { writeFileSync } from 'node:fs';
import { afterAll } from 'vitest';
import { appendFilters } from '../src/cli/filter-chain.ts';
import { parseFilter } from '../src/cli/filter-syntax.ts';
import { photoDocument } from '../src/core/graph/recipe.ts';
import { Engine, type TintypeDocument } from '../src/engine/index.ts';
import { deltaE, labOf } from './measures.ts';
import { pixelAt, type Raster } from './raster.ts';
import { CHART, shoot, type Shot } from './raw-camera.ts';

/** Its output is then the scene’s own light. */
export function withoutCurve(document: TintypeDocument): TintypeDocument {
  const nodes = document.nodes.map((node) =>
    node.type === 'raw-curve' ? { ...node, bypass: true } : node,
  );
  return { ...document, nodes };
}

/** A file with filters, as the command line would take them. */
export function edited(path: string, ...filters: readonly string[]): TintypeDocument {
  return appendFilters(photoDocument(path), filters.map(parseFilter));
}

/** The ΔE between two pictures of the chart, for each patch. */
export function chartDifferences(one: Raster, other: Raster): number[] {
  return CHART.middles.map((at) =>
    deltaE(labOf(pixelAt(one, ...at)), labOf(pixelAt(other, ...at))),
  );
}

/** An engine for a file of tests, and a camera whose shots land in each test's own folder. */
export async function openRawStudio(scratch: (name: string) => string) {
  const engine = await Engine.create();
  let count = 0;
  afterAll(() => engine.close());
  return {
    engine,
    /** Of the chart by default. */
    shot(shot: Partial<Shot> = {}): string {
      const path = scratch(`${++count}.dng`);
      writeFileSync(path, shoot({ ...CHART, ...shot }));
      return path;
    },
    async render(document: TintypeDocument): Promise<Raster> {
      const { width, height, data } = await engine.render(document, { depth: 32 });
      return { width, height, data: Float64Array.from(data) };
    },
  };
}
