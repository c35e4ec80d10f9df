import type { Plan } from '../../core/plan/pass.ts';
import type { Compiler } from './backend.ts';
import type { Priority } from './turns.ts';

/** In pixels. On a GPU, fusing a smaller frame saves less than its pipelines take to compile. */
const WORTH_FUSING = 256 * 256;

export interface Choice {
  readonly plan: Plan;
  /** Set if the plan cannot run at once. It resolves when it can. */
  readonly compiling?: Promise<void>;
}

/**
 * Each way of fusing kernels is a pipeline of its own, while unfused passes share a few that are
 * compiled early. So a preview runs unfused, for the same pixels, until its fused passes are ready.
 */
export function choosePlan(
  compiler: Compiler,
  priority: Priority,
  fused: Plan,
  planUnfused: () => Plan,
): Choice {
  const when = priority === 'background' ? 'ahead' : 'now';
  const onceCompiled = (plan: Plan): Choice =>
    compiler.isReady(plan.passes)
      ? { plan }
      : { plan, compiling: compiler.compile(plan.passes, when) };
  if (priority === 'normal' || compiler.isReady(fused.passes)) return onceCompiled(fused);

  const unfused = planUnfused();
  if (fused.region.width * fused.region.height < WORTH_FUSING) return onceCompiled(unfused);

  // With neither ready, the fused passes are the fewer to wait for.
  const [first, later] = compiler.isReady(unfused.passes) ? [unfused, fused] : [fused, unfused];
  const choice = onceCompiled(first);
  void compiler.compile(later.passes, 'ahead');
  return choice;
}
