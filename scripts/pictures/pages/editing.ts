import type { Pictures } from '../figure.ts';
import { screenshot, typeValue } from '../screenshot.ts';

export const pictures: Pictures = {
  editing: (studio) =>
    screenshot(studio, async (page) => {
      await typeValue(page, 'Exposure', '0.3');
      await typeValue(page, 'Shadows', '70');
      await page.keyboard.press('Alt+ControlOrMeta+2');
      await page.getByRole('main').click({ position: { x: 300, y: 20 } });
      await page.keyboard.press('Y');
    }),
};
