import type { Pictures } from '../figure.ts';
import { screenshot } from '../screenshot.ts';

const EXPRESSION = `amount = slider(0.9, 0, 1);
mix(color, luma(color), amount * uv.x)`;

export const pictures: Pictures = {
  kernel: (studio) =>
    screenshot(studio, async (page) => {
      await page.getByRole('button', { name: 'New kernel', exact: true }).click();
      await page.getByRole('textbox', { name: 'Expression' }).fill(EXPRESSION);
    }),
};
