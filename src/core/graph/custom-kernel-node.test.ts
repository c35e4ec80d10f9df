import fc from 'fast-check';
import { expect, it } from 'vitest';
import { randomKernel } from '../../../testing/random-kernels.ts';
import { photoDocument } from './recipe.ts';
import { insertAfter } from '../editing/edit-wires.ts';
import { findProblems } from './problems.ts';
import { checkGraph } from '../custom-kernel/check.ts';
import { withName, withoutNode, withPlaces, withSource } from '../editing/edit-custom-kernel.ts';
import { draftOf, storedKernelOf, withKernel, withTyped } from './custom-kernel-node.ts';
import { readKernel } from '../custom-kernel/stored.ts';
import { expressionOf } from '../custom-kernel/wording.ts';
import { writeExpression } from '../custom-kernel/write-expression.ts';

const nodeOf = (expression, values = {}) => ({
  id: 'k',
  type: 'kernel',
  params: { expression, values },
});
const textOf = (node) => expressionOf(storedKernelOf(node));
const graphOf = (node) => readKernel(storedKernelOf(node)).graph;
const edited = (node, edit) => withKernel(node, edit(graphOf(node)));
const idOf = (graph, name) => graph.nodes.find((node) => node.name === name).id;
const problemsOf = (node) => findProblems(insertAfter(photoDocument('/a.jpg'), 'photo', node));

const WARM = `// Warms the photo.
gain=slider(1,0,2); // how much
/* half of it */
half = gain*0.5;

color*half // the result`;

it('keeps text with a mistake as a draft, and goes on running what worked', () => {
  const node = nodeOf('a = slider(0, 0, 9); color * a', { a: 7 });
  const slipped = withTyped(node, 'a = slider(0, 0, 9); colr * a');
  expect(draftOf(slipped)).toBe('a = slider(0, 0, 9); colr * a');
  expect(slipped.params).toEqual(node.params);
  expect(problemsOf(slipped)).toEqual([]);
  expect(withTyped(slipped, node.params.expression)).toStrictEqual(node);
});

it('leaves the text to the letter when cards are moved', () => {
  const move = (graph) => withPlaces(graph, new Map([[idOf(graph, 'half'), [5, 6]]]));
  const moved = edited(edited(nodeOf(WARM), move), move);
  expect(textOf(moved)).toBe(WARM);
  expect(graphOf(moved).nodes.find(({ name }) => name === 'half').position).toEqual([5, 6]);
  expect(problemsOf(moved)).toEqual([]);
});

it('keeps each comment by its line through a new number, a new name and a deletion', () => {
  let node = edited(nodeOf(WARM), (graph) =>
    withSource(graph, { to: idOf(graph, 'half'), socket: 'b' }, 0.25),
  );
  node = edited(node, (graph) => withName(graph, idOf(graph, 'gain'), 'warmth'));
  const top = '// Warms the photo.\nwarmth = slider(1, 0, 2); // how much\n/* half of it */\n';
  expect(textOf(node)).toBe(`${top}half = warmth * 0.25;\ncolor * half // the result`);
  node = edited(node, (graph) => withoutNode(graph, idOf(graph, 'half')));
  expect(textOf(node)).toBe(`${top}color * warmth // the result`);
});

it('loses no comment, and says what the graph does, whichever node is deleted', () => {
  const comments = fc.array(fc.constantFrom('\n// #\n', ' /* #\n; */ ', ' // # /*\n'), {
    minLength: 1,
    maxLength: 5,
  });
  const property = fc.property(fc.nat(50), fc.nat(), comments, (seed, pick, kinds) => {
    const plain = writeExpression(checkGraph(randomKernel(seed, [1])));
    let count = 0;
    const remark = () => kinds[count % kinds.length].replace('#', `<${count++}>`);
    const typed = remark() + plain.replaceAll(/[;=]\s|$/g, (mark) => mark + remark());
    fc.pre(!(readKernel(typed) instanceof Error));
    const node = edited(nodeOf(typed), (graph) =>
      withoutNode(graph, graph.nodes[pick % graph.nodes.length].id),
    );
    const text = textOf(node);
    expect(new Set(text.match(/<\d+>/g)).size).toBe(count);
    const bare = writeExpression(checkGraph(graphOf(node)));
    expect(readKernel(text).graph).toEqual(readKernel(bare).graph);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

it('gives a setting to the slider that was moved, wherever others are typed', () => {
  const [gain, lift] = ['gain = slider(0, 0, 9);', 'lift = slider(0, 0, 9);'];
  const node = nodeOf(`${gain} color * gain`, { gain: 7 });
  const valuesAfter = (text) => withKernel(node, text).params.values;
  expect(valuesAfter(`${lift} ${gain} color * gain + lift`)).toEqual({ gain: 7 });
  expect(valuesAfter(`${gain} ${lift} color * gain + lift`)).toEqual({ gain: 7 });
  expect(valuesAfter(`${lift} color * lift`)).toEqual({ lift: 7 });
  expect(valuesAfter('hue = slider(0.5, 0, 1); color * hue')).toBeUndefined();
});
