import { Engine } from '../src/engine/index.ts';
import { recycleFrame } from '../src/engine/render/frame-samples.ts';
import { seededRandom } from '../testing/raster.ts';
import { ms, times, type Finding, type Workbench } from './benchmark.ts';
import { documentOf } from './edits.ts';
import { fullHdPhoto } from './full-hd.ts';
import { race } from './timing.ts';

/** Short, gently curved strokes all over the picture. */
function strokesOf(count: number): unknown[] {
  const random = seededRandom(1);
  return Array.from({ length: count }, () => {
    const [x, y, heading] = [random(), random(), 2 * Math.PI * random()];
    const points = Array.from({ length: 8 }, (_, step) =>
      [
        x + 0.003 * step * Math.cos(heading + step / 10),
        y + 0.003 * step * Math.sin(heading + step / 10),
      ].map((each) => Number(each.toFixed(5))),
    );
    return { points, size: 0.1, flow: 0.3 };
  });
}

export async function liquify(workbench: Workbench): Promise<Finding[]> {
  const path = await fullHdPhoto(workbench);
  // One engine would take the two documents for edits of each other, and cache neither.
  const engines = [await Engine.create(), await Engine.create()] as const;
  const dragAfter = (engine: Engine, done: readonly unknown[]) => async (round: number) => {
    const inHand = {
      points: [
        [0.4, 0.5],
        [0.45 + round / 500, 0.5],
      ],
      size: 0.15,
      flow: 0.6,
    };
    // A copy, as each frame's document arrives from the window.
    const strokes = structuredClone([...done, inHand]);
    recycleFrame((await engine.render(documentOf(path, [['liquify', { strokes }]]))).data);
  };
  const { many, one } = await race(
    { many: dragAfter(engines[0], strokesOf(1000)), one: dragAfter(engines[1], []) },
    { rounds: 21, warmUp: 5 },
  );
  await Promise.all(engines.map((engine) => engine.close()));
  return [
    {
      work: 'A liquify stroke at 1080p, after a thousand others against after none',
      measured: `${ms(many)} against ${ms(one)}; ${times(many / one)}`,
      target: 'at most 2×',
      met: many <= 2 * one,
    },
  ];
}
