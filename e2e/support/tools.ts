import { expect, type Locator, type Page } from '@playwright/test';
import { boxOf, pictureOf } from './canvas.ts';

export type Spot = readonly [x: number, y: number];

/** Where fractions of the fitted picture lie on the screen. */
export async function onScreen(page: Page, [u, v]: Spot): Promise<Spot> {
  const { x, y, width, height } = await boxOf(pictureOf(page));
  return [x + u * width, y + v * height];
}

export async function middleOf(locator: Locator): Promise<Spot> {
  const { x, y, width, height } = await boxOf(locator);
  return [x + width / 2, y + height / 2];
}

export async function drag(page: Page, from: Spot, ...through: readonly Spot[]): Promise<void> {
  await page.mouse.move(...from);
  await page.mouse.down();
  for (const spot of through) await page.mouse.move(...spot, { steps: 4 });
  await page.mouse.up();
}

/** Drags through fractions of the picture. With one spot it is a click. */
export async function dragOnPicture(
  page: Page,
  from: Spot,
  ...through: readonly Spot[]
): Promise<void> {
  const spots = await Promise.all(through.map((spot) => onScreen(page, spot)));
  await drag(page, await onScreen(page, from), ...spots);
}

/** Drags a handle, or a grip of the crop's frame, to fractions of the picture. */
export async function dragTo(page: Page, name: string, to: Spot): Promise<void> {
  await drag(page, await middleOf(buttonOf(page, name)), await onScreen(page, to));
}

export function buttonOf(page: Page, name: string): Locator {
  return page.getByRole('button', { name, exact: true });
}

export async function choose(page: Page, menu: string, item: string): Promise<void> {
  await buttonOf(page, menu).click();
  await page.getByRole('menuitem', { name: item, exact: true }).click();
  await expect(page.getByRole('menu')).toBeHidden();
}

/** Waits until the canvas shows a picture of this shape. */
export async function expectShape(page: Page, ratio: number): Promise<void> {
  const shape = async (): Promise<number> => {
    const { width, height } = await boxOf(pictureOf(page));
    return Math.abs(width / height / ratio - 1);
  };
  await expect.poll(shape).toBeLessThan(0.01);
}

export async function undo(page: Page, steps: number = 1): Promise<void> {
  for (let step = 0; step < steps; step++) await page.keyboard.press('ControlOrMeta+Z');
}

export function expectNothingToUndo(page: Page): Promise<void> {
  return expect(buttonOf(page, 'Undo')).toBeDisabled();
}
