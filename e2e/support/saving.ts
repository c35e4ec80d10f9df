import { expect, type Locator, type Page } from '@playwright/test';
import { boxOf } from './canvas.ts';

export function saveStateOf(page: Page): Locator {
  return page.getByRole('contentinfo').locator('[data-state]');
}

export function framesOf(page: Page): Locator {
  return page.getByRole('listbox', { name: 'Open photos' }).getByRole('option');
}

export async function expectShown(page: Page, name: string): Promise<void> {
  await expect(page.getByRole('heading', { name, exact: true })).toBeVisible();
}

export async function runCommand(page: Page, title: string): Promise<void> {
  await page.keyboard.press('ControlOrMeta+K');
  await page.keyboard.type(title);
  await page.getByRole('dialog').getByRole('option', { name: title }).first().click();
}

export async function giveName(page: Page, name: string): Promise<void> {
  const field = page.getByRole('dialog').getByRole('textbox', { name: 'Name' });
  await field.fill(name);
  await field.press('Enter');
}

/** Drops files or folders from the disk, as the Finder would. */
export async function dropPaths(page: Page, ...files: string[]): Promise<void> {
  const { x, y, width } = await boxOf(page.getByRole('main'));
  const session = await page.context().newCDPSession(page);
  const drag = { x: x + width / 2, y: y + 100, data: { items: [], files, dragOperationsMask: 1 } };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', { type, ...drag });
  }
}
