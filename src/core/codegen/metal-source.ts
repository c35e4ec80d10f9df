import type { Pass } from '../plan/pass.ts';
import { ALL_KERNELS } from './all-kernels.ts';
import { ENTRY_POINT, metalEntryPoint } from './metal-entry-point.ts';
import { paramsStructOf } from '../kernels/params-struct.ts';

/** Inside a namespace, a name of ours hides one of Metal's where it would otherwise be ambiguous. */
const NAMESPACE = 'tintype';

/** The name by which Metal knows every pass's kernel function. */
export const METAL_FUNCTION: string = `${NAMESPACE}::${ENTRY_POINT}`;

const COMMON_FILES = ['lib/mix.metal', 'lib/entry-point.metal'];

const INCLUDE = /^#include "(.+)"$/gm;
const DIRECTIVE = /^#(?:include ".+"|pragma once)\n+/gm;

/** Gives the text of a file, by its path relative to `shaders/`. */
export type ReadShader = (path: string) => string;

/**
 * All the text that Metal compiles for a pass. It holds no parameter, region or label, so moving a
 * slider never changes it.
 */
export function metalSourceOf(pass: Pass, readShader: ReadShader): string {
  if (pass.steps[0]?.system) return '// Core Image runs this pass, with kernels of its own.\n';
  const roots = [...COMMON_FILES, ...pass.steps.map(({ kernel }) => kernel.shader)];
  const files = withIncludes(roots, readShader);
  // A file's other kernels are compiled with it, and need their structs too.
  const structs = ALL_KERNELS.filter(({ shader }) => files.has(shader)).map(paramsStructOf);
  const built = new Set(pass.steps.flatMap(({ kernel }) => kernel.built?.source ?? []));
  return [
    '#include <metal_stdlib>\nusing namespace metal;\n',
    `namespace ${NAMESPACE} {\n`,
    ...structs.filter((struct) => struct !== ''),
    ...[...files].map(([path, text]) => `// ---- ${path}\n\n${text.replaceAll(DIRECTIVE, '')}`),
    ...[...built].map((source) => `// ---- A built kernel\n\n${source}`),
    `// ---- The pass\n\n${metalEntryPoint(pass)}`,
    `}  // namespace ${NAMESPACE}\n`,
  ].join('\n');
}

/** Equal for two passes exactly when their source is, and far quicker to find. */
export function structureKeyOf({ inputs, steps, target }: Pass): string {
  const calls = steps.map(({ kernel, args, channels }) => {
    const operands = args.map((arg) => ('step' in arg ? arg.step : ~arg.input));
    return `${kernel.name}(${operands.join()})${channels}`;
  });
  return [...inputs.map(({ layout }) => layout.format), ...calls, target.layout.format].join(' ');
}

/** Metal has no include path. Each file comes once, after those that it includes. */
export function withIncludes(
  roots: readonly string[],
  readShader: ReadShader,
): Map<string, string> {
  const files = new Map<string, string>();
  const seen = new Set<string>();
  const add = (path: string): void => {
    if (seen.has(path)) return;
    seen.add(path);
    const text = readShader(path);
    for (const [, included = ''] of text.matchAll(INCLUDE)) add(included);
    files.set(path, text);
  };
  for (const root of roots) add(root);
  return files;
}
