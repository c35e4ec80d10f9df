import type { Pictures } from '../figure.ts';
import { screenshot, typeValue } from '../screenshot.ts';

export const pictures: Pictures = {
  graph: (studio) =>
    screenshot(studio, async (page) => {
      await typeValue(page, 'Exposure', '-1');
      await page.getByRole('button', { name: 'Mask Light' }).click();
      await page.getByRole('menuitem', { name: 'Linear' }).click();
    }),
};
