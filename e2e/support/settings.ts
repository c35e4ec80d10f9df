import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Folders } from './hosts.ts';

/** The settings that have reached the disk so far. */
export async function storedSettings({ dataFolder }: Folders): Promise<unknown> {
  const text = await readFile(join(dataFolder, 'settings.json'), 'utf8').catch(() => '{}');
  return (JSON.parse(text) as { settings?: unknown }).settings ?? {};
}
