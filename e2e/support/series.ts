import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, type Locator, type Page } from '@playwright/test';
import { encodePng, paint, type Color, type Picture } from './pictures.ts';

export const STREET = { width: 320, height: 240 } as const;
export const ROAD: Color = [128, 128, 128];
export const COAT: Color = [235, 235, 235];

/** Where the walker is in a frame, in fractions of the street. */
export const walkerAt = (frame: number) => [0.2 + 0.15 * frame, 0.5] as const;

/** Greys that never repeat, in squares of `side` pixels. */
export function tiles(x: number, y: number, side: number): number {
  const wave = Math.sin(Math.floor(x / side) * 12.9898 + Math.floor(y / side) * 78.233) * 43758.5;
  return wave - Math.floor(wave);
}

/** A plain road between tiled walls, with someone on it, from a camera that is `shift` pixels off. */
export function street(frame: number, [right, down]: readonly [number, number] = [0, 0]): Picture {
  return paint(STREET.width, STREET.height, (column, row) => {
    const [x, y] = [column + right, row + down];
    if (Math.abs(y - STREET.height / 2) < 24) {
      return Math.abs(x - walkerAt(frame)[0] * STREET.width) < 16 ? COAT : ROAD;
    }
    const grey = 40 + 110 * tiles(x, y, 17) + 70 * tiles(x, y, 5);
    return [grey, grey, grey];
  });
}

export async function writeSeries(folder: string, frames: readonly Picture[]): Promise<string> {
  await mkdir(folder);
  for (const [index, frame] of frames.entries()) {
    await writeFile(join(folder, `${index + 1}.png`), await encodePng(frame));
  }
  return folder;
}

/** Grey pictures as a YUV4MPEG2 clip, in video levels, which Chromium can play as a camera. */
export function clipOf(frames: readonly Picture[], rate: number): Buffer {
  const { width, height } = frames[0]!;
  const lumaOf = ({ data }: Picture): Uint8Array =>
    Uint8Array.from({ length: width * height }, (_, at) => 16.5 + (219 * data[3 * at]!) / 255);
  const chroma = Buffer.alloc((width * height) / 2, 128);
  return Buffer.concat([
    Buffer.from(`YUV4MPEG2 W${width} H${height} F${rate}:1 Ip A1:1 C420jpeg\n`),
    ...frames.flatMap((frame) => [Buffer.from('FRAME\n'), lumaOf(frame), chroma]),
  ]);
}

export function rowsOf(page: Page): Locator {
  return page.getByRole('listbox', { name: 'Frames' }).getByRole('option');
}

export function goalOf(page: Page, name: string): Locator {
  return page.getByRole('radiogroup', { name: 'Goal' }).getByRole('radio', { name });
}

export async function showView(page: Page, name: string): Promise<void> {
  await page.getByRole('radiogroup', { name: 'View' }).getByRole('radio', { name }).click();
}

/** Waits until the goal is the one in use, and its result is complete. */
export async function expectStacked(page: Page, goal: string): Promise<void> {
  await expect(goalOf(page, goal)).toBeChecked({ timeout: 60_000 });
  await expect(page.getByRole('group', { name: 'Stacking', includeHidden: true })).toHaveCount(0);
}
