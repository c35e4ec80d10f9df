import { execFile, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { promisify } from 'node:util';

/** ImageMagick. The system's own comes first, since other programs go by this name too. */
export const CONVERT: string = existsSync('/usr/bin/convert') ? '/usr/bin/convert' : 'convert';

/** Tests that check against another program skip where it is not installed. */
export function isInstalled(program: string): boolean {
  return spawnSync(program, ['-version']).error === undefined;
}

export async function outputOf(program: string, ...args: readonly string[]): Promise<Buffer> {
  const options = { encoding: 'buffer', maxBuffer: Infinity } as const;
  return (await promisify(execFile)(program, args, options)).stdout;
}
