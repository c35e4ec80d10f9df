import { resolve } from 'node:path';
import { TintypeError } from '../core/errors.ts';
import type { EngineOptions } from '../engine/types.ts';

/**
 * The files among Electron's arguments, which also hold Chromium's switches and, when the app is
 * not packaged, its own folder.
 */
export function filesIn(argv: readonly string[], isUnpackaged: boolean): string[] {
  const separator = argv.indexOf('--');
  const files =
    separator >= 0
      ? argv.slice(separator + 1)
      : argv.filter((arg) => !arg.startsWith('-')).slice(isUnpackaged ? 2 : 1);
  return files.map((file) => resolve(file));
}

export function backendIn(env: NodeJS.ProcessEnv): EngineOptions['backend'] {
  const name = env['TINTYPE_BACKEND'] || 'auto';
  if (name === 'auto' || name === 'metal' || name === 'cpu') return name;
  throw new TintypeError(`TINTYPE_BACKEND must be auto, metal or cpu, not "${name}".`);
}
