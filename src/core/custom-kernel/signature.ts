import { uniform, type Uniforms } from '../kernels/uniforms.ts';
import type { CheckedKernel } from './check.ts';
import type { KernelArgument } from './operation.ts';

/** What a built kernel's function takes and gives: no more than it uses. */
export interface Signature {
  readonly inputs: Readonly<Partial<Record<KernelArgument, 'float2' | 'float4'>>>;
  readonly uniforms: Uniforms;
  readonly returns: 'float2' | 'float4';
}

/** What a user's name is in Metal, where it can then be no keyword, macro or function. */
export function metalNameOf(name: string): string {
  return `${name}_`;
}

export function signatureOf({ kind, used }: CheckedKernel): Signature {
  const origins = used.flatMap(({ operation }) => operation.origins ?? []);
  const read = new Set(origins.map((each) => ('argument' in each ? each.argument : each.uniform)));
  const sliders = used.flatMap(({ type, name }) => (type === 'slider' && name) || []);
  const isWarp = kind === 'warp';
  return {
    inputs: {
      ...((isWarp || read.has('position')) && { position: 'float2' }),
      ...((!isWarp || read.has('image')) && { image: 'float4' }),
      ...(read.has('other') && { other: 'float4' }),
    },
    uniforms: {
      ...(read.has('size') && { size: uniform.point }),
      ...Object.fromEntries(sliders.map((name) => [metalNameOf(name), uniform.float])),
    },
    returns: isWarp ? 'float2' : 'float4',
  };
}
