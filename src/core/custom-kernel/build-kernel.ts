import { paramsStructOf, paramsTypeOf } from '../kernels/params-struct.ts';
import { contentKey } from '../kernels/content-key.ts';
import type { Kernel } from '../kernels/kernel.ts';
import type { CheckedKernel } from './check.ts';
import { compile } from './compile.ts';
import { signatureOf, type Signature } from './signature.ts';
import { writeMetalBody } from './write-metal.ts';

export type BuiltKernel = Kernel<Readonly<Record<string, 'float2' | 'float4'>>> &
  Signature &
  Required<Pick<Kernel, 'built'>>;

const built = new WeakMap<CheckedKernel, BuiltKernel>();

/**
 * A kernel like those in `shaders/`, which the planner fuses as it does them. It is named after its
 * text, in which sliders are uniforms, so caches tell kernels apart and a slider compiles nothing.
 */
export function buildKernel(checked: CheckedKernel): BuiltKernel {
  const known = built.get(checked);
  if (known) return known;
  const signature = signatureOf(checked);
  const body = writeMetalBody(checked).map((line) => `  ${line}\n`);
  const digest = contentKey(JSON.stringify([signature, body])).slice(0, 12);
  const bare = { ...signature, name: `kernel_${digest}`, shader: 'builder/maths.metal' };

  const params = paramsTypeOf(bare);
  const parameters = [
    ...Object.entries(signature.inputs).map(([name, type]) => `${type} ${name}`),
    ...(params ? [`constant ${params}& p`] : []),
  ];
  const opening = `inline ${bare.returns} ${bare.name}(`;
  const heading = `${opening}${params ? '\n    ' : ''}${parameters.join(', ')})`;
  const source = `${params ? `${paramsStructOf(bare)}\n` : ''}${heading} {\n${body.join('')}}\n`;
  const kernel = { ...bare, built: { source, program: compile(checked, signature) } };
  built.set(checked, kernel);
  return kernel;
}
