// Compiles the text that Metal is given into programs for this machine: many at a time, since most
// of a compiler's time goes on starting, and once for each content.

import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { link, mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { findProgram, ROOT } from '../../scripts/tooling/run.js';
import { filesUnder } from '../../scripts/tooling/stamps.js';
import { joinSources, METAL_AS_CPP } from './metal-as-cpp.ts';

export interface Program {
  readonly source: string;
  readonly functionName: string;
}

const CACHE = join(ROOT, 'node_modules', '.cache', 'tintype', 'metal-programs');
const COMPILER = findProgram(['clang++', 'c++']) ?? 'c++';

const TOOLS = ['testing/metal/include', 'native/cpu/msl', 'testing/metal/compile-sources.ts']
  .flatMap((path) => filesUnder(join(ROOT, path)))
  .reduce((hash, file) => hash.update(readFileSync(file)), createHash('sha256'));

/** The executable that runs a program, when it is asked for it by name. */
export function executableOf({ source, functionName }: Program): { path: string; name: string } {
  const name = TOOLS.copy().update(functionName).update(source).digest('hex');
  return { name, path: join(CACHE, name) };
}

export async function compilePrograms(programs: readonly Program[]): Promise<void> {
  const byPath = new Map(programs.map((program) => [executableOf(program).path, program]));
  const wanted = [...byPath].flatMap(([path, program]) => (existsSync(path) ? [] : [program]));
  const size = Math.max(16, Math.ceil(wanted.length / availableParallelism()));
  const batches = Array.from({ length: Math.ceil(wanted.length / size) }, (_, index) =>
    wanted.slice(index * size, (index + 1) * size),
  );
  await Promise.all(batches.map(compileBatch));
}

async function compileBatch(programs: readonly Program[]): Promise<void> {
  await mkdir(CACHE, { recursive: true });
  const folder = await mkdtemp(join(CACHE, 'batch-'));
  const [text, executable] = [join(folder, 'sources.cc'), join(folder, 'run')];
  const table = `const Program kPrograms[] = {\n${programs.map(rowOf).join('')}{}};\n`;
  const sources = joinSources(programs.map(({ source }) => source));
  try {
    await writeFile(text, `#include "run-grid.h"\n${sources}${table}`);
    const flags = [...METAL_AS_CPP, '-std=c++20', '-w', '-o', executable];
    const files = [text, 'testing/metal/include/run-grid.cc'];
    await promisify(execFile)(COMPILER, [...flags, ...files], { cwd: ROOT, maxBuffer: 2 ** 26 });
    for (const program of programs) {
      // Another test may have made the same one meanwhile.
      await link(executable, executableOf(program).path).catch(() => undefined);
    }
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** Binds each of the kernel function's parameters as its attribute in the text says. */
function rowOf(program: Program, index: number): string {
  const scope = `source${index}::${program.functionName.replace(/\w+$/, '')}`;
  const parameters = [...program.source.matchAll(/(\w+)([*&]?) \w+ \[\[(\w+)\(?(\d*)\)?\]\]/g)];
  const args = parameters.map(([, type, kind, attribute, at]) => {
    if (attribute === 'thread_position_in_grid') return 'metal::uint2(x, y)';
    const bytes = `buffers[${at}].bytes`;
    if (kind === '&') return `*(${scope}${type}*)${bytes}`;
    return type === 'uchar' ? bytes : `(${type}*)${bytes}`;
  });
  const [, struct, , , structIndex] = parameters.find(([, , kind]) => kind === '&') ?? [];
  const call = `source${index}::${program.functionName}(${args.join(', ')})`;
  const thread = `[](const Buffer* buffers, unsigned x, unsigned y) { ${call}; }`;
  return `{"${executableOf(program).name}", ${thread}, ${structIndex}, sizeof(${scope}${struct})},\n`;
}
