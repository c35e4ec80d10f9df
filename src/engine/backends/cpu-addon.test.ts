// The addon trusts nothing that it is handed.

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { noise } from '../../../testing/raster.ts';
import { backend, filterGraph, FLOAT_RGBA, lowerGraph } from '../../../testing/render.ts';
import { byteLengthOf } from '../../core/kernels/layout.ts';
import { plan } from '../../core/plan/plan.ts';
import { RenderQueue } from '../render/render-queue.ts';
import { loadCpuAddon } from './cpu-addon.ts';
import { toAddonPass } from './cpu.ts';

const addon = loadCpuAddon();
const options = { instructionSet: addon.instructionSets[0], asWritten: false };
const image = noise(40, 30);

/** A filter's passes, each over buffers of its own. */
async function passesOf(type, params) {
  const lowered = await lowerGraph(
    new RenderQueue(backend, 0),
    filterGraph(type, params, { image }),
  );
  const blank = ({ layout }) => new Uint8Array(byteLengthOf(layout));
  const { passes } = plan(lowered, { encoding: FLOAT_RGBA });
  return passes.map((pass) =>
    toAddonPass({ pass, inputs: pass.inputs.map(blank), target: blank(pass.target) }),
  );
}

const [, convolve] = await passesOf('gaussian-blur', { sigma: 2 });
const [exposure] = await passesOf('exposure', { ev: 1 });
const [built] = await passesOf('kernel', { expression: 'a = slider(0.5); color * a + sin(x / 3)' });

/** The five words of the first instruction of a kind. */
function instructionOf({ kernel: { instructions } }, name) {
  const opcode = addon.opcodes.indexOf(name);
  const at = instructions.findIndex((word, index) => index % 5 === 0 && word === opcode);
  return instructions.subarray(at, at + 5);
}

it('runs a sound pass, and says how long it took', async () => {
  expect(await addon.run([convolve, exposure, built], options)).toBeGreaterThan(0);
});

it.each([
  ['smaller than its layout', (pass) => (pass.target.bytes = pass.target.bytes.subarray(4))],
  ['smaller than its layout', (pass) => (pass.inputs[0].layout[3] += 1)],
  ['misaligned', (pass) => (pass.target.bytes = new Uint8Array(1 << 16).subarray(1))],
  ['empty or out of range', (pass) => (pass.target.layout[2] = 0)],
  ['empty or out of range', (pass) => (pass.inputs[0].layout[0] = 2 ** 31 - 1)],
  ['one to four channels', (pass) => (pass.inputs[0].layout[4] = 5)],
  ['depth does not suit', (pass) => (pass.inputs[0].layout[5] = 8)],
  ['stride is shorter', (pass) => (pass.target.layout[6] = 40)],
  ['layout is malformed', (pass) => (pass.target.format = 3)],
  ['wrong type', (pass) => (pass.target.bytes = new Float32Array(1 << 16))],
  ['also an input', (pass) => (pass.target.bytes = pass.inputs[0].bytes)],
  ['no kernel glow', (pass) => (pass.steps[0].kernel = 'glow')],
  ['no steps', (pass) => (pass.steps = [])],
  ['wrong number of arguments', (pass) => (pass.steps[0].args = Int32Array.of(~0))],
  ['not there', (pass) => (pass.steps[0].args[0] = ~2)],
  ['from an earlier one', (pass) => (pass.steps[0].args[0] = 0)],
  ['wrong format', (pass) => (pass.steps[0].args[0] = ~1)],
  ['wrong size', (pass) => (pass.steps[0].uniforms = new Int32Array(0))],
  ['uniform is out of range', (pass) => (pass.steps[0].uniforms[0] = 33)],
  ['cannot hold', (pass) => (pass.steps[0].channels = 1)],
  ['list is missing', (pass) => delete pass.inputs],
])('refuses a pass: %s', (reason, spoil) => {
  const pass = structuredClone(convolve);
  spoil(pass);
  expect(() => addon.run([pass], options)).toThrow(reason);
});

it.each([
  ['opcode is unknown', (step) => (instructionOf(step, 'add')[0] = addon.opcodes.length)],
  ['opcode is unknown', (step) => (instructionOf(step, 'add')[0] = -1)],
  ['not its own', (step) => (instructionOf(step, 'add')[1] = 11)],
  ['not its own', (step) => (instructionOf(step, 'add')[1] = 1024)],
  ['nothing has written', (step) => (instructionOf(step, 'add')[3] = 900)],
  ['nothing has written', (step) => (instructionOf(step, 'add')[2] = -1)],
  ['nothing has written', (step) => (instructionOf(step, 'add')[2] = 4 * step.args.length)],
  ['nothing has written', (step) => (step.kernel.results[2] = 1024)],
  ['literal is not finite', (step) => (instructionOf(step, 'literal')[2] = 0x7f800000)],
  ['uniform that is not there', (step) => (instructionOf(step, 'uniform')[2] = 1)],
  ['leaves out a channel', (step) => (step.kernel.results = Int32Array.of(0, 1))],
  ['cut off', (step) => (step.kernel.instructions = new Int32Array(7))],
  ['too long', (step) => (step.kernel.instructions = new Int32Array(5 * 4097))],
  ['too many arguments', (step) => (step.args = new Int32Array(40))],
])('refuses a program: %s', (reason, spoil) => {
  const pass = structuredClone(built);
  spoil(pass.steps.find(({ kernel }) => kernel.instructions));
  expect(() => addon.run([pass], options)).toThrow(reason);
});

it('refuses a uniform that is not finite, and an instruction set that is not there', () => {
  const pass = structuredClone(exposure);
  new Float32Array(pass.steps[1].uniforms.buffer).fill(NaN);
  expect(() => addon.run([pass], options)).toThrow('not finite');
  expect(() => addon.run([], { ...options, instructionSet: 'mmx' })).toThrow(
    'no instruction set mmx',
  );
});

it('refuses, or writes only to the target, when any one number of a pass is wrong', async () => {
  const passes = [
    ...(await passesOf('variable-blur', { radius: 12 })),
    ...(await passesOf('variable-blur', { radius: 12, shape: 'box' })),
    ...(await passesOf('gaussian-blur', { sigma: 20 })),
    ...Array(8).fill(built),
  ];
  const GUARD = 4096;
  const numbers = fc.oneof(fc.integer({ min: -70, max: 70 }), fc.integer());
  const property = fc.asyncProperty(
    fc.constantFrom(...passes),
    fc.nat(),
    fc.nat(),
    numbers,
    async (sound, which, at, value) => {
      const pass = structuredClone(sound);
      const guarded = new Uint8Array(pass.target.bytes.length + 2 * GUARD).fill(0x5a);
      pass.target.bytes = guarded.subarray(GUARD, -GUARD);
      const lists = [
        ...[pass.target, ...pass.inputs].map(({ layout }) => layout),
        ...pass.steps.flatMap(({ args, uniforms }) => [args, uniforms]),
        ...pass.steps.flatMap(({ kernel }) => (kernel.instructions ? Object.values(kernel) : [])),
      ];
      const list = lists[which % lists.length];
      list[at % list.length] = value;
      try {
        await addon.run([pass], options);
      } catch (error) {
        expect(error.message).toMatch(/^Invalid pass/);
      }
      expect(
        [...guarded.subarray(0, GUARD), ...guarded.subarray(-GUARD)].every((byte) => byte === 0x5a),
      ).toBe(true);
    },
  );
  await fc.assert(property, { seed: 11, numRuns: 600 });
});
