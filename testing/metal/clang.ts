import { spawnSync } from 'node:child_process';
import { findProgram, ROOT } from '../../scripts/tooling/run.js';

const clang = findProgram(['clang++']);

export const hasClang: boolean = clang !== undefined;

if (!hasClang) console.warn('Skipping the checks that need clang, which is not installed.');

/** Clang's errors, or nothing. `text` is parsed if the arguments name no file. */
export function clangErrors(args: readonly string[], text?: string): string {
  const all = ['-fsyntax-only', ...args, ...(text === undefined ? [] : ['-'])];
  const { status, stderr } = spawnSync(clang ?? 'clang++', all, {
    cwd: ROOT,
    input: text ?? '',
    encoding: 'utf8',
  });
  return status === 0 ? '' : stderr || 'clang did not finish.';
}
