import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** Real photos are not part of the project. Tests that use them skip unless this names their folder. */
const folder = process.env['TINTYPE_SAMPLE_DATA'] ?? '';

export const hasSampleData: boolean = folder !== '';

if (hasSampleData && !existsSync(folder)) {
  throw new Error(`TINTYPE_SAMPLE_DATA names "${folder}", which does not exist.`);
}

export function samplePath(...parts: readonly string[]): string {
  return resolve(folder, ...parts);
}
