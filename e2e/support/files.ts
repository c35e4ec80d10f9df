import { expect, type Page } from '@playwright/test';
import { pictureOf } from './canvas.ts';
import { encodePng, type Picture } from './pictures.ts';

export async function dropFile(page: Page, name: string, content: Buffer | string): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      const text = atob(file.base64);
      const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
      transfer.items.add(new File([bytes], file.name));
      return transfer;
    },
    { name, base64: Buffer.from(content).toString('base64') },
  );
  for (const type of ['dragover', 'drop']) {
    await page.getByRole('main').dispatchEvent(type, { dataTransfer });
  }
}

/** Waits until it is on the canvas. */
export async function dropPhoto(
  page: Page,
  picture: Picture,
  name: string = 'photo.png',
): Promise<void> {
  await dropFile(page, name, await encodePng(picture));
  await expect(page.getByRole('heading', { name, exact: true })).toBeVisible();
  await expect(pictureOf(page)).toBeVisible();
}

/** Fills in the export dialog and starts the export. */
export async function startExport(page: Page, format: string): Promise<void> {
  await page.getByRole('button', { name: 'Export…' }).click();
  await page.getByRole('radio', { name: format }).click();
  await page.getByRole('button', { name: 'Export', exact: true }).click();
}

/** Waits for the message that an export has ended, and dismisses it. */
export async function finishExport(page: Page, name: string): Promise<void> {
  await expect(page.getByText(`Exported “${name}”`)).toBeVisible();
  await page.getByRole('button', { name: 'Dismiss' }).click();
}
