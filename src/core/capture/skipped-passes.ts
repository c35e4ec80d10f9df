import type { Lowered } from '../plan/lowered.ts';
import type { Pass, Plan } from '../plan/pass.ts';
import { plan, type PlanOptions } from '../plan/plan.ts';

/**
 * The work that the cache spared a frame, in the order that it would have run: the passes that make
 * the cached results that it reads, and all that those are made from.
 */
export function skippedPasses(
  lowered: Lowered,
  { encoding, region }: PlanOptions,
  { passes }: Plan,
): Pass[] {
  const inputs = passes.flatMap((pass) => pass.inputs);
  const hits = new Set(
    inputs.filter(({ origin }) => origin.kind === 'cache').map(({ key }) => key),
  );
  if (hits.size === 0) return [];

  // Told that those results are unchanged, the planner ends a pass at each, unless it is a generator.
  const fused = plan(lowered, { encoding, region, unchanged: hits }).passes;
  const ended = new Set(fused.map(({ target }) => target.key));
  const generators = plan(lowered, { encoding, region, fusion: false }).passes.filter(
    ({ target }) => hits.has(target.key) && !ended.has(target.key),
  );

  const ran = new Set(passes.map(({ target }) => target.key));
  const wanted = new Set(hits);
  const skipped: Pass[] = [];
  for (const pass of [...generators, ...fused].reverse()) {
    if (!wanted.has(pass.target.key) || ran.has(pass.target.key)) continue;
    skipped.unshift(pass);
    for (const { key } of pass.inputs) wanted.add(key);
  }
  return skipped;
}
