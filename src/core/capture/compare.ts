import type { CapturedPass } from './schema.ts';

/** The same work in two frames. One side is missing where only the other frame does it. */
export interface PassMatch {
  readonly label: string;
  readonly before?: CapturedPass | undefined;
  readonly after?: CapturedPass | undefined;
}

/** What makes two passes the same work, from the surest sign to the weakest. */
const LIKENESSES: readonly ((pass: CapturedPass) => unknown)[] = [
  ({ label, nodes, kernels }) => [label, nodes, kernels],
  // Its nodes were renamed.
  ({ nodes, kernels }) => [nodes, kernels],
  // Its kernels changed with a setting or the scale, or it is from another document.
  ({ label }) => label,
  // More or fewer nodes were fused in front of the same last step.
  ({ nodes, kernels }) => [nodes.at(-1), kernels.at(-1)],
];

/** Every pass of both frames, once, in the order that they run. */
export function matchPasses(
  before: readonly CapturedPass[],
  after: readonly CapturedPass[],
): PassMatch[] {
  const partners = new Map<CapturedPass, CapturedPass>();
  const unmatched = new Set(before);
  for (const likeness of LIKENESSES) {
    const signs = new Map(
      [...before, ...after].map((pass) => [pass, JSON.stringify(likeness(pass))]),
    );
    for (const pass of after.filter((each) => !partners.has(each))) {
      const partner = [...unmatched].find((other) => signs.get(other) === signs.get(pass));
      if (partner && unmatched.delete(partner)) partners.set(pass, partner);
    }
  }

  const matches: PassMatch[] = after.map((pass) => {
    return { label: pass.label, before: partners.get(pass), after: pass };
  });
  for (const pass of unmatched) {
    const previous = before[before.indexOf(pass) - 1];
    const place = previous ? matches.findIndex((match) => match.before === previous) + 1 : 0;
    matches.splice(place, 0, { label: pass.label, before: pass });
  }
  return matches;
}

export interface Cost {
  readonly milliseconds: number;
  /** What is written, which a cache hit is not. */
  readonly bytes: number;
}

export function costOf(passes: readonly CapturedPass[]): Cost {
  const ran = passes.filter(({ cache }) => cache === 'miss');
  return {
    milliseconds: ran.reduce((sum, pass) => sum + pass.milliseconds, 0),
    bytes: ran.reduce((sum, pass) => sum + pass.bytes, 0),
  };
}
