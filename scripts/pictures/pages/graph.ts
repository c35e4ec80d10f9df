import { typeValue } from '../../../e2e/support/adjustments.ts';
import { choose } from '../../../e2e/support/tools.ts';
import type { Pictures } from '../figure.ts';
import { screenshot } from '../screenshot.ts';

export const pictures: Pictures = {
  graph: (studio) =>
    screenshot(studio, async (page) => {
      await typeValue(page, 'Exposure', '-1');
      await choose(page, 'Mask Light', 'Linear');
    }),
};
