import type { Locator, Page } from '@playwright/test';
import { boxOf } from './canvas.ts';

export function sliderOf(page: Page, name: string): Locator {
  return page.getByRole('slider', { name, exact: true });
}

export async function valueOf(page: Page, name: string): Promise<number> {
  return Number(await sliderOf(page, name).getAttribute('aria-valuenow'));
}

export async function typeValue(page: Page, name: string, text: string): Promise<void> {
  const field = page.getByRole('textbox', { name: `${name} value`, exact: true });
  await field.fill(text);
  await field.press('Enter');
}

export interface SliderDrag {
  /** To a fraction of the track. */
  moveTo(position: number, steps?: number): Promise<void>;
  release(): Promise<void>;
}

/** Presses the middle of a slider's track and holds it. */
export async function grabSlider(page: Page, name: string): Promise<SliderDrag> {
  await sliderOf(page, name).hover();
  const { x, y, width, height } = await boxOf(sliderOf(page, name));
  await page.mouse.down();
  return {
    moveTo: (position, steps = 5) =>
      page.mouse.move(x + position * width, y + height / 2, { steps }),
    release: () => page.mouse.up(),
  };
}

export async function addAdjustment(page: Page, title: string): Promise<void> {
  await page.getByRole('button', { name: 'Add adjustment' }).click();
  await page.getByRole('menuitem', { name: title }).click();
}
