import { Engine } from '../src/engine/index.ts';
import { recycleFrame } from '../src/engine/render/frame-samples.ts';
import { ms, times, type Finding, type Workbench } from './benchmark.ts';
import { colorEdits, documentOf, type Edit } from './edits.ts';
import { fullHdPhoto } from './full-hd.ts';
import { race } from './timing.ts';

const BEFORE: readonly Edit[] = [
  ...colorEdits(),
  ['sharpen', { amount: 0.3 }],
  ['gaussian-blur', { sigma: 1 }],
  ['vibrance', { amount: 0.1 }],
];

/** The photo, other filters, and an exposure that `round` moves: `nodes` in all. */
function editsOf(nodes: number, round: number): Edit[] {
  const before = Array.from({ length: nodes }, () => BEFORE)
    .flat()
    .slice(1, nodes - 1);
  return [...before, ['exposure', { ev: 0.1 + round / 1000 }]];
}

export async function longGraph(workbench: Workbench): Promise<Finding[]> {
  const path = await fullHdPhoto(workbench);
  const engine = await Engine.create();
  const drag = (nodes: number) => async (round: number) =>
    recycleFrame((await engine.render(documentOf(path, editsOf(nodes, round)))).data);
  const { long, short } = await race(
    { long: drag(30), short: drag(3) },
    { rounds: 41, warmUp: 10 },
  );
  await engine.close();
  return [
    {
      work: 'The last slider of a 30-node graph at 1080p, against a 3-node one',
      measured: `${ms(long)} against ${ms(short)}; ${times(long / short)}`,
      target: 'at most 1.5×',
      met: long <= 1.5 * short,
    },
  ];
}
