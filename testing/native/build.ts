// Builds the CPU back end in other ways than node-gyp does, with the flags of binding.gyp.

import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '../../scripts/tooling/run.js';

const read = (path: string): string => readFileSync(join(ROOT, path), 'utf8');

/** A list among the variables of binding.gyp. */
export function gypFlags(name: string): string[] {
  const list = new RegExp(`'${name}': \\[(.*?)\\]`, 's').exec(read('binding.gyp'))?.[1];
  if (!list) throw new Error(`binding.gyp has no ${name}.`);
  return list.match(/-[^']+/g) ?? [];
}

/** Resolves to what the compiler reported. */
export async function compile([compiler = 'c++', ...args]: readonly string[]): Promise<string> {
  const options = { cwd: ROOT, maxBuffer: 2 ** 28 };
  const all = ['-std=c++20', '-Ishaders', '-Inative/cpu', ...args];
  return (await promisify(execFile)(compiler, all, options)).stderr;
}

export interface Build {
  /** The compiler, and flags for every file and for the link. */
  readonly command: readonly string[];
  /** Added to those of binding.gyp, for the kernels alone. */
  readonly kernelFlags?: readonly string[];
  /** The file that calls the executor. */
  readonly rim: string;
}

/** Builds the executor and one instruction set, named `chosen`. Resolves to the result's path. */
export async function buildBackEnd(
  { command, kernelFlags = [], rim }: Build,
  folder: string,
): Promise<string> {
  const kernels = [
    'native/cpu/kernels.cc',
    ...read('native/cpu/generated/sources.txt').trim().split('\n'),
  ];
  const executor = ['executor', 'pass', 'tabulate', 'thread-pool'].map(
    (name) => `native/cpu/${name}.cc`,
  );
  const waiting = [rim, 'testing/native/chosen-set.cc', ...executor, ...kernels];
  const objectOf = (source: string): string => join(folder, `${basename(source)}.o`);
  const objects = waiting.map(objectOf);

  async function work(): Promise<void> {
    for (let source; (source = waiting.shift());) {
      const flags = kernels.includes(source)
        ? [...gypFlags('kernel_flags'), ...kernelFlags]
        : ['-O1'];
      await compile([
        ...command,
        ...flags,
        '-DTINTYPE_ISA=chosen',
        '-c',
        source,
        '-o',
        objectOf(source),
      ]);
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  await compile([...command, '-pthread', ...objects, '-o', join(folder, 'back-end.node')]);
  return join(folder, 'back-end.node');
}
