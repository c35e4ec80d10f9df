import fc from 'fast-check';
import { expect, it } from 'vitest';
import { randomKernel } from '../../../testing/random-kernels.ts';
import { buildKernel } from './build-kernel.ts';
import { checkGraph } from './check.ts';
import { KERNEL_EXAMPLES } from './examples.ts';
import { OPERATIONS } from './operations/index.ts';
import { ExpressionMistake, parseExpression } from './parse-expression.ts';
import { readKernel } from './stored.ts';
import { writeExpression } from './write-expression.ts';

it.each([
  ['rgb(g, q, r)', 'q', 'There is no name “q”'],
  ['smoothstp(0, 1, r)', 'smoothstp', 'the nearest is “smoothstep”'],
  ['rgb(g, b)', 'rgb(g, b)', 'This is written rgb(red, green, blue)'],
  ['sin(r, g)', 'g', 'This is written sin(x)'],
  ['rgb(g, color, r)', 'color', 'RGB needs a number here, not a colour'],
  ['color + uv', 'uv', 'Add cannot combine a colour with a point'],
  ['r * * g', '*', '“*” does not belong here'],
  ['rgb(g, b, r', 'r', 'A bracket is still open'],
  ['r^2', '^', 'a power is written **'],
  ['uv.z', 'uv.z', 'There is no part “z” in a point'],
  ['r * 1e99', '1e99', 'within a billion'],
  ['a = slider(2, 0, 1); a', '2', 'default must be from 0 to 1'],
  ['a = slider(r); a', 'r', 'must be a plain number'],
  ['slider(1)', 'slider(1)', 'A slider needs a name'],
  ['a = 1; a = 2; a', 'a', 'is taken'],
  ['x = 1; x', 'x', 'has a meaning already'],
  ['a = a + 1; a', 'a', 'There is no name'],
  ['while (1) r', 'while (1) r', 'Each line is name = value'],
  ['constructor(r)', 'constructor', 'There is no function'],
  ['"}"', '"}"', 'numbers, names and functions'],
])('marks the mistake in %s', (text, marked, message) => {
  const mistake = readKernel(text);
  expect(mistake.message).toContain(message);
  expect(text.slice(mistake.span.start, mistake.span.end)).toBe(marked);
});

it.each([
  ['brackets', `${'('.repeat(7900)}r${')'.repeat(7900)}+q`, /nodes|no name/],
  ['signs', `${'- '.repeat(7900)}r`, /at most 128 nodes/],
  ['terms', `r${'+r'.repeat(7900)}`, /at most 128 nodes/],
  ['characters', ' '.repeat(16_001), /at most 16000 characters/],
  [
    'sliders',
    `${Array.from({ length: 17 }, (_, n) => `s${n} = slider(0);`).join('')} r`,
    /16 sliders/,
  ],
])('refuses too many %s', (_, text, message) => {
  expect(readKernel(text).message).toMatch(message);
});

it('writes a value that is used twice only once, so doubling does not explode', () => {
  const lines = Array.from({ length: 120 }, (_, n) => `a${n + 1} = a${n} * a${n};`);
  const { built } = buildKernel(readKernel(`a0 = color; ${lines.join('')} a120`).checked);
  expect(built.source.split('\n').length).toBeLessThan(130);
  expect(built.program.instructions.length).toBeLessThan(800);
});

it('gives a kernel or a placed mistake for any text', () => {
  const word = fc.oneof(
    fc.constantFrom(...OPERATIONS.keys()),
    fc.constantFrom(
      ...'()(),,;=+-*/%.?:<>{}[]`"\\\n rgbxy019',
      '**',
      '//',
      '/*',
      '=>',
      '.x',
      '1e9',
    ),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const spoiled = fc
    .tuple(fc.constantFrom(...KERNEL_EXAMPLES), fc.nat(), fc.nat(6), word)
    .map(([{ expression: text }, place, cut, added]) => {
      const at = place % text.length;
      return text.slice(0, at) + added + text.slice(at + cut);
    });
  const texts = fc.oneof(
    spoiled,
    fc.array(word).map((words) => words.join('')),
  );

  let sound = 0;
  for (const text of fc.sample(texts, { seed: 6, numRuns: 3000 })) {
    const reading = readKernel(text);
    if (reading instanceof ExpressionMistake) {
      const { start, end } = reading.span;
      expect(start >= 0 && start <= end && end <= text.length, text).toBe(true);
    } else {
      expect(buildKernel(reading.checked).built.source, text).toMatch(/^[\w\s()[\]{},.;=&*+-]+$/);
      sound++;
    }
  }
  expect(sound).toBeGreaterThan(50);
  expect(sound).toBeLessThan(1500);
});

it('reads back the kernel that a graph is written as', () => {
  /** What each result is computed from, whatever the order of the instructions and their registers. */
  function formulaOf(checked) {
    const { uniforms, built } = buildKernel(checked);
    const words = Object.keys(uniforms).flatMap((name) =>
      name === 'size' ? ['width', 'height'] : name,
    );
    const held = new Map();
    const valueIn = (register) => held.get(register) ?? register;
    for (const { name, target, operands } of built.program.instructions) {
      const read =
        name === 'literal'
          ? operands
          : name === 'uniform'
            ? words[operands[0]]
            : operands.map(valueIn);
      // The parser makes one number of a minus sign and a number.
      const folds = name === 'negate' && read[0][0] === 'literal';
      held.set(target, folds ? ['literal', [read[0][1][0] ^ (1 << 31)]] : [name, read]);
    }
    return JSON.stringify(built.program.results.map(valueIn));
  }
  for (let seed = 0; seed < 30; seed++) {
    const checked = checkGraph(randomKernel(seed, [-1, 1e-7, 0.5, 3]));
    const text = writeExpression(checked);
    expect(formulaOf(checkGraph(parseExpression(text))), text).toBe(formulaOf(checked));
  }
});
