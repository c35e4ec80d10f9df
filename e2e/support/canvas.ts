import { expect, type JSHandle, type Locator, type Page } from '@playwright/test';
import { largestDifference } from '../../testing/picture-files.ts';
import { decode, pixelAt, type Color, type Picture } from './pictures.ts';

export function stageOf(page: Page): Locator {
  return page.getByRole('region', { name: 'Canvas' });
}

/** The newest frame, where it lies on the screen. */
export function pictureOf(page: Page): Locator {
  return stageOf(page).locator('canvas:visible').last();
}

export async function boxOf(
  locator: Locator,
): Promise<{ x: number; y: number; width: number; height: number }> {
  // A frame can give way to the next between being seen and being measured.
  let box;
  while (!box)
    box = await expect(locator)
      .toBeVisible()
      .then(() => locator.boundingBox());
  return box;
}

/** What the screen shows in a square, in device pixels, from a point in CSS pixels. */
export async function screenAt(
  page: Page,
  x: number,
  y: number,
  side: number = 1,
): Promise<Picture> {
  const clip = { x: Math.floor(x), y: Math.floor(y), width: side, height: side };
  return decode(await page.screenshot({ clip }));
}

/** Waits for the screen to show a colour, within 1/255, at fractions of a fitted picture. */
export async function expectColor(
  page: Page,
  [u, v]: readonly [number, number],
  color: Color,
): Promise<void> {
  await expect(async () => {
    const { x, y, width, height } = await boxOf(pictureOf(page));
    const shown = pixelAt(await screenAt(page, x + u * width, y + v * height), 0, 0);
    expect(largestDifference(shown, color), `${shown} for ${color}`).toBeLessThanOrEqual(1);
  }).toPass({ timeout: 20_000 });
}

export interface PaintedFrame {
  readonly bytes: number;
  /** On the page's own clock, in milliseconds. */
  readonly time: number;
}

/** A list that grows by each frame that reaches the canvas from now on. */
export function recordFrames(page: Page): Promise<JSHandle<PaintedFrame[]>> {
  return page.evaluateHandle(() => {
    const frames: PaintedFrame[] = [];
    const { prototype } = CanvasRenderingContext2D;
    prototype.putImageData = new Proxy(prototype.putImageData, {
      apply(put, context, args: [ImageData]) {
        Reflect.apply(put, context, args);
        frames.push({ bytes: args[0].data.length, time: performance.now() });
      },
    });
    return frames;
  });
}
