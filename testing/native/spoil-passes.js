// node spoil-passes.js ADDON PASSES ROUNDS
// Hands the addon each of the serialised passes, many times, with a few seeded faults. It prints
// each attempt first, so that the last line names the one that crashed or hung.

import { readFileSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { deserialize } from 'node:v8';
import fc from 'fast-check';

const [addonPath, passesPath, rounds] = process.argv.slice(2);
const addon = createRequire(import.meta.url)(addonPath);
const passes = deserialize(readFileSync(passesPath)).map((bytes) => deserialize(bytes));
const kernels = passes.flatMap(({ steps }) => steps.map(({ kernel }) => kernel));

const bitsOf = (float) => new Int32Array(Float32Array.of(float).buffer)[0];
const word = fc.oneof(
  fc.integer({ min: -3, max: 6 }),
  fc.integer({ min: -300, max: 300 }),
  fc.integer(),
  fc.float().map(bitsOf),
);
const fault = fc.record({ kind: fc.nat(9), which: fc.nat(999), at: fc.nat(99_999), word });

/** A copy in which each array has an allocation of its own, whose ends AddressSanitizer guards. */
function copyOf(value) {
  if (ArrayBuffer.isView(value)) return new value.constructor(value);
  if (Array.isArray(value)) return value.map(copyOf);
  if (typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, copyOf(each)]));
}

function spoil(pass, { kind, which, at, word }) {
  const pick = (list, index = which) => list[index % list.length];
  const setWord = (list) => ArrayBuffer.isView(list) && (list[at % list.length] = word);
  const [buffer, step] = [pick([pass.target, ...pass.inputs]), pick(pass.steps)];
  if (kind < 2) setWord(buffer.layout);
  else if (kind < 5)
    setWord(
      pick(
        [step.uniforms, ...Object.values(Object(step.kernel)).filter(ArrayBuffer.isView)],
        at >> 4,
      ),
    );
  else if (kind === 5) setWord(step.args);
  else if (kind === 6)
    new Int32Array(buffer.bytes.buffer, 0, buffer.bytes.length >> 2).fill(word, at % 8);
  else if (kind === 7) step.kernel = copyOf(pick(kernels, at));
  else if (kind === 8) step.channels = word;
  else
    pick([buffer, step], at)[pick(['format', 'layout', 'args', 'uniforms'])] = pick(
      [undefined, word, [word], 'text'],
      word >>> 0,
    );
}

const tally = { ran: 0, refused: 0 };
for (const [seed, sound] of passes.entries()) {
  for (const faults of fc.sample(fc.array(fault, { minLength: 1, maxLength: 3 }), {
    seed,
    numRuns: Number(rounds),
  })) {
    const pass = copyOf(sound);
    for (const each of faults) spoil(pass, each);
    writeSync(1, `${sound.steps.map(({ kernel }) => kernel)} ${JSON.stringify(faults)}\n`);
    try {
      await addon.run([pass], {
        instructionSet: addon.instructionSets[0],
        asWritten: faults[0].at % 4 === 0,
      });
      tally.ran++;
    } catch (error) {
      if (!error.message.startsWith('Invalid pass')) throw error;
      tally.refused++;
    }
  }
}
writeSync(1, JSON.stringify(tally));
