import { expect, it } from 'vitest';
import { KERNEL_FILTERS } from '../../../testing/sample-graphs.ts';
import { Engine } from '../../engine/index.ts';
import { compareFilters } from './doctor-metal.ts';

it('doctor tries every filter, and names those on which the back ends disagree', async () => {
  const cpu = await Engine.create({ backend: 'cpu' });
  const faulty = {
    async render(document, options) {
      if (document.output === 'sharpen') throw new Error('Metal did not compile it.');
      const frame = await cpu.render(document, options);
      if (document.output === 'contrast') frame.data[5] += 2 * 257;
      return frame;
    },
  };
  const comparisons = await compareFilters(faulty, cpu, { width: 64, height: 48 });
  await cpu.close();

  expect(comparisons.map(({ filter }) => filter)).toEqual(KERNEL_FILTERS.map(({ name }) => name));
  expect(comparisons.filter(({ verdict }) => verdict === 'wrong')).toMatchObject([
    { filter: 'contrast', measured: { difference: 2 } },
    { filter: 'sharpen', reason: 'Metal did not compile it.' },
  ]);
});
