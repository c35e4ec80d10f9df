import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Real photos are not part of the project. Tests that use them skip where the folder is absent. */
const folder = resolve(
  process.env['TINTYPE_SAMPLE_DATA'] ??
    fileURLToPath(new URL('../../shared/data', import.meta.url)),
);

export const hasSampleData: boolean = existsSync(folder);

export function samplePath(...parts: readonly string[]): string {
  return join(folder, ...parts);
}
