import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LatestWins } from './latest-wins.ts';

test('of a burst, the first and the last run and the rest are superseded', async () => {
  const lanes = new LatestWins();
  const results = [1, 2, 3, 4].map((n) => lanes.run('a', async () => n).catch(({ code }) => code));
  expect(await Promise.all(results)).toEqual([1, 'superseded', 'superseded', 4]);
});

test('a lane never runs two tasks at once and always runs its last, whichever fail', async () => {
  const request = fc.record({
    lane: fc.constantFrom('a', 'b'),
    pause: fc.boolean(),
    fails: fc.boolean(),
  });
  const property = fc.asyncProperty(fc.array(request), async (requests) => {
    const lanes = new LatestWins();
    const log = { a: [], b: [] };
    const settled = [];
    for (const [index, { lane, pause, fails }] of requests.entries()) {
      const task = async () => {
        log[lane].push(index);
        await setImmediate();
        log[lane].push(index);
        if (fails) throw new Error('failed');
      };
      settled.push(lanes.run(lane, task).catch(() => undefined));
      if (pause) await setImmediate();
    }
    await Promise.all(settled);

    for (const [lane, entries] of Object.entries(log)) {
      expect(entries).toEqual(entries.toSorted((x, y) => x - y));
      expect(entries.at(-1) ?? -1).toBe(requests.findLastIndex((other) => other.lane === lane));
    }
  });
  await fc.assert(property, { seed: 1 });
});
