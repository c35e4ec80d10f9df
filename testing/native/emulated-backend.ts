import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import type { BoundPass } from '../../src/engine/render/backend.ts';
import type { AddonBuffer, AddonStep } from '../../src/engine/backends/cpu-addon.ts';
import { CpuBackend, toAddonPass } from '../../src/engine/backends/cpu.ts';

type Words = readonly (number | string)[];

const ALIGNMENT = 64;

function each<Item>(items: ArrayLike<Item>, write: (item: Item) => Words): Words {
  return [items.length, ...Array.from(items).flatMap(write)];
}

const numbers = (items: Int32Array): Words => [items.length, ...items];

function stepWords({ channels, args, uniforms, kernel }: AddonStep): Words {
  const named =
    typeof kernel === 'string'
      ? [kernel]
      : [
          'program',
          kernel.instructions.length / 5,
          ...kernel.instructions,
          ...numbers(kernel.results),
        ];
  return [channels, ...numbers(args), ...numbers(uniforms), ...named];
}

/** Runs its passes in a build of run-passes.cc for another processor. */
export class EmulatedBackend extends CpuBackend {
  readonly #emulator: string;
  readonly #program: string;

  constructor(emulator: string, program: string) {
    super();
    this.#emulator = emulator;
    this.#program = program;
  }

  override async run(_label: string, bound: readonly BoundPass<Uint8Array>[]): Promise<number> {
    const starts = new Map<ArrayBufferLike, number>();
    let length = ALIGNMENT;
    function bufferWords({ bytes, format, layout }: AddonBuffer): Words {
      const start = starts.get(bytes.buffer) ?? length;
      if (start === length) length += ALIGNMENT * Math.ceil(bytes.buffer.byteLength / ALIGNMENT);
      starts.set(bytes.buffer, start);
      return [start + bytes.byteOffset, format, ...layout, bytes.length];
    }
    const words = each(bound.map(toAddonPass), ({ inputs, steps, target }) => [
      ...each(inputs, bufferWords),
      ...each(steps, stepWords),
      ...bufferWords(target),
    ]);

    const file = `${this.#program}.memory`;
    const before = new Uint8Array(length);
    for (const [buffer, start] of starts) before.set(new Uint8Array(buffer), start);
    writeFileSync(file, before);
    execFileSync(this.#emulator, [this.#program, file], { input: words.join(' ') });
    const after = readFileSync(file);
    for (const [buffer, start] of starts) after.copy(new Uint8Array(buffer), 0, start);
    return 0;
  }
}
