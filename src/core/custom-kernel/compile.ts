// From a checked graph to the scalar instructions that the CPU evaluates.

import { ARGUMENT_REGISTERS, type Instruction, type Program } from '../kernels/program.ts';
import { wordCountOf } from '../kernels/uniforms.ts';
import { widthOf, type CheckedKernel, type CheckedNode, type Term } from './check.ts';
import type { Emit, KernelArgument, Origin, Register } from './operation.ts';
import { metalNameOf, type Signature } from './signature.ts';

/** Those whose operand is not a register. */
const IMMEDIATE = ['literal', 'uniform'];

export function compile(kernel: CheckedKernel, signature: Signature): Program {
  const instructions = new Map<string, Instruction>();
  // Each new value gets a new register for now, and one that is asked for twice is made once.
  const emit: Emit = (name, ...operands) => {
    const key = [name, ...operands].join();
    const target = instructions.get(key)?.target ?? ARGUMENT_REGISTERS + instructions.size;
    instructions.set(key, { name, target, operands });
    return target;
  };

  const argument = (name: KernelArgument, channel: number): Register =>
    4 * Object.keys(signature.inputs).indexOf(name) + channel;
  const words = Object.entries(signature.uniforms).flatMap(([name, field]) =>
    Array<string>(wordCountOf(field)).fill(name),
  );
  const uniform = (name: string): Register[] =>
    words.flatMap((owner, word) => (owner === name ? emit('uniform', word) : []));
  const registersAt = (origin: Origin): Register[] =>
    'argument' in origin
      ? origin.channels.map((channel) => argument(origin.argument, channel))
      : uniform(origin.uniform);

  const results = new Map<CheckedNode, readonly Register[]>();
  function registersOf(term: Term, width: number): readonly Register[] {
    const all = typeof term === 'number' ? [emit('literal', bitsOf(term))] : results.get(term.node);
    const part = typeof term === 'number' ? 0 : (term.part ?? 0);
    const whole = widthOf(term) === width && width > 1;
    return whole ? (all ?? []) : Array<Register>(width).fill(all?.[part] ?? 0);
  }

  for (const node of kernel.used) {
    const { type, name = '', operation, args, held } = node;
    const given =
      type === 'slider'
        ? [uniform(metalNameOf(name))]
        : (operation.origins?.map(registersAt) ??
          args.map(({ term, width }) => registersOf(term, width)));
    const made = operation.expand(emit, given);
    results.set(node, held ? made.map((each) => emit('bounded', each)) : made);
  }

  function outputOf({ output, kind }: CheckedKernel): readonly Register[] {
    if (output === undefined) return [0, 1, 2, 3].map((channel) => argument('image', channel));
    if (kind === 'warp') return registersOf(output, 2).map((each) => emit('bounded', each));
    const all = registersOf(output, Math.max(3, widthOf(output)));
    const color = all.slice(0, 3).map((each) => emit('bounded_color', each));
    return [...color, all[3] === undefined ? argument('image', 3) : emit('saturate', all[3])];
  }
  const output = outputOf(kernel);
  return withFewRegisters([...instructions.values()], output);
}

function bitsOf(value: number): number {
  return new Int32Array(Float32Array.of(value).buffer)[0] ?? 0;
}

/**
 * Drops what nothing reads, and reuses each register after its last reader, so that a span's
 * registers stay in the processor's cache. Working backwards, a value's last reader is met first.
 */
function withFewRegisters(all: readonly Instruction[], output: readonly Register[]): Program {
  const places = new Map<Register, Register>();
  const free: Register[] = [];
  let next = ARGUMENT_REGISTERS;
  function placeOf(value: Register): Register {
    if (value < ARGUMENT_REGISTERS) return value;
    const place = places.get(value) ?? free.pop() ?? next++;
    places.set(value, place);
    return place;
  }

  const results = output.map(placeOf);
  const instructions = all.toReversed().flatMap(({ name, target: value, operands: read }) => {
    const target = places.get(value);
    if (target === undefined) return [];
    const operands = IMMEDIATE.includes(name) ? read : read.map(placeOf);
    free.push(target);
    return { name, target, operands };
  });
  return { instructions: instructions.reverse(), results };
}
