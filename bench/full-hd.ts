import { existsSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import type { Workbench } from './benchmark.ts';

export const FULL_HD = { width: 1920, height: 1080, channels: 3 } as const;

/** The path of the photo as a 1920 × 1080 PNG. */
export async function fullHdPhoto({ photo, scratch }: Workbench): Promise<string> {
  const path = join(scratch, 'full-hd.png');
  if (existsSync(path)) return path;
  const resized = sharp(photo).resize(FULL_HD.width, FULL_HD.height).removeAlpha();
  await resized.png({ compressionLevel: 1 }).toFile(path);
  return path;
}
