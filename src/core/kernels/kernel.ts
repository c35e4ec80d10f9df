import type { Rect } from '../geometry.ts';
import type { Channels } from '../pixels.ts';
import { callKey } from './content-key.ts';
import type { Data } from './data.ts';
import type { Program } from './program.ts';
import { packUniforms, type Uniforms, type UniformValues } from './uniforms.ts';
import { contentOf, type Argument, type Sampled, type Value } from './value.ts';

/** A `float3` is a colour: the alpha of the kernel's first argument, if it has one, rides along. */
export type ValueType = 'float' | 'float2' | 'float3' | 'float4';

/** `pixel` is the `int2` being computed. The capitalised types are in `lib/buffers.metal`. */
export type InputType = ValueType | 'pixel' | 'Image' | 'Table' | 'Pixels';

type Inputs = Readonly<Record<string, InputType>>;

/** The signature of a function in `shaders/`, from which its entry points are generated. */
export interface Kernel<I extends Inputs = Inputs, U extends Uniforms = Uniforms> {
  /** The function's name. Its last parameter is `constant <Name>Params&`, if it has uniforms. */
  readonly name: string;
  /** The file, relative to `shaders/`. */
  readonly shader: string;
  readonly inputs: I;
  readonly uniforms: U;
  /**
   * A line kernel, `rows` or `columns`, is `void f(int line, inputs..., Target target, params)`. It
   * writes that whole row or column of its target, and never fuses. One that returns `blocks` is
   * the same with `int2 block` for its line, and writes a square: see `lib/blocks.metal`.
   */
  readonly returns: ValueType | 'rows' | 'columns' | 'blocks';
  /** Ends its pass, so that the result can be kept between frames. */
  readonly costly?: boolean;
  /** As quick to compute again as to read back, so it gets no buffer for the next frame's sake. */
  readonly cheap?: boolean;
  /** One of many steps towards a `costly` result, which would crowd the cache if each were kept. */
  readonly passing?: boolean;
  /**
   * Each channel of its result depends only on the same channel of its values. The CPU then runs it
   * once for each code of an 8-bit source, rather than for each pixel.
   */
  readonly channelwise?: boolean | undefined;
  /** The CPU runs `tuned_<name>`, from the header in `native/cpu/tuned/` that is named as the shader is. */
  readonly tuned?: boolean;
  /** Its buffer holds interleaved floats rather than planes, so it can be read only as `Pixels`. */
  readonly interleaved?: boolean;
  /** Set for a kernel that a user built, whose `shader` holds only the functions that it calls. */
  readonly built?: {
    /** Its parameter struct and its function, for Metal. */
    readonly source: string;
    /** The same for the CPU, which has no compiler. */
    readonly program: Program;
  };
}

type Arguments<I extends Inputs> = {
  readonly [Name in keyof I as I[Name] extends 'pixel' ? never : Name]: I[Name] extends ValueType
    ? Value
    : I[Name] extends 'Image'
      ? Sampled
      : I[Name] extends 'Pixels'
        ? Data | Sampled
        : Data;
};

/** Both default to those of the first argument; a `float` or `float2` kernel sets the channels. */
export interface Shape {
  readonly extent?: Rect;
  readonly channels?: Channels;
}

export type KernelCall<I extends Inputs, U extends Uniforms> = (
  args: Arguments<I>,
  uniforms: UniformValues<U>,
  shape?: Shape,
) => Value;

/** The side of the squares that a `blocks` kernel writes, as in `lib/blocks.metal`. */
export const BLOCK = 8;

const declared = new Map<string, Kernel>();

/** Declares a shader function, and returns the call that makes values from it. */
export function defineKernel<const I extends Inputs, U extends Uniforms = Record<never, never>>(
  signature: Omit<Kernel<I, U>, 'uniforms'> & { readonly uniforms?: U },
): KernelCall<I, U> {
  const kernel = { uniforms: {} as U, ...signature };
  if (declared.has(kernel.name)) throw new Error(`Two kernels are named ${kernel.name}.`);
  declared.set(kernel.name, kernel);
  return callOf(kernel);
}

/** For a kernel that is made while the app runs, and so is not among those declared. */
export function callOf<const I extends Inputs, U extends Uniforms>(
  kernel: Kernel<I, U>,
): KernelCall<I, U> {
  return (named, values, shape = {}) => {
    const byName: Readonly<Record<string, Argument>> = named;
    const args = argumentsOf(kernel).flatMap(([name]) => byName[name] ?? []);
    const contents = args.map(contentOf);
    const first = contents.find((content) => content.kind === 'value');
    const extent = shape.extent ?? first?.extent;
    if (!extent) throw new Error(`${kernel.name} has no argument to take its extent from.`);
    const channels = shape.channels ?? channelsOf(kernel, first);
    const uniforms = packUniforms(kernel.uniforms, values);
    const identity = [kernel.name, channels, extent.x, extent.y, extent.width, extent.height];
    const key = callKey([...identity, ...contents.map((each) => each.key)].join(), uniforms);
    return { kind: 'value', key, kernel, args, uniforms, channels, extent };
  };
}

/** Every kernel of the modules imported so far, by name. */
export function declaredKernels(): Kernel[] {
  return [...declared.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The inputs that a call supplies. */
export function argumentsOf(kernel: Kernel): [name: string, type: Exclude<InputType, 'pixel'>][] {
  return Object.entries(kernel.inputs).flatMap(([name, type]) =>
    type === 'pixel' ? [] : [[name, type] as const],
  );
}

/** Whether it writes its target itself, many pixels to a thread. */
export function isLineKernel({ returns }: Kernel): boolean {
  return returns === 'rows' || returns === 'columns' || returns === 'blocks';
}

function channelsOf({ returns }: Kernel, first: Value | undefined): Channels {
  if (returns === 'float') return 1;
  if (returns === 'float2') return 2;
  if (returns === 'float3') return first?.channels === 4 ? 4 : 3;
  return first?.channels ?? 4;
}
