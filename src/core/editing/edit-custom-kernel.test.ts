import { expect, it } from 'vitest';
import { randomKernel } from '../../../testing/random-kernels.ts';
import { checkGraph } from '../custom-kernel/check.ts';
import { wiresIn, withName, withNewNode, withoutNode, withSource } from './edit-custom-kernel.ts';
import { withKernel } from '../graph/custom-kernel-node.ts';
import { parseExpression } from '../custom-kernel/parse-expression.ts';
import { writeExpression } from '../custom-kernel/write-expression.ts';

const textOf = (graph) => writeExpression(checkGraph(graph));
const idOf = (graph, type) => graph.nodes.find((node) => node.type === type).id;

it('heals the wire when a node is deleted, where what it read fits', () => {
  const graph = parseExpression('rgb(sin(r), luma(color), b)');
  expect(textOf(withoutNode(graph, idOf(graph, 'sin')))).toBe('rgb(r, luma(color), b)');
  expect(textOf(withoutNode(graph, idOf(graph, 'luma')))).toBe('rgb(sin(r), 0, b)');
});

it('leaves a sound kernel whichever wire is cut or node deleted', () => {
  for (let seed = 0; seed < 2; seed++) {
    const graph = randomKernel(seed, [1]);
    for (const wire of wiresIn(graph))
      expect(() => checkGraph(withSource(graph, wire))).not.toThrow();
    for (const { id } of graph.nodes)
      expect(() => checkGraph(withoutNode(graph, id))).not.toThrow();
  }
});

it('names new sliders apart, and keeps a default within its range', () => {
  const graph = withNewNode(withNewNode({ nodes: [] }, { type: 'slider' }), { type: 'slider' });
  const narrowed = withSource(graph, { to: 'slider2', socket: 'max' }, 0.25);
  expect(textOf(narrowed)).toBe(
    'amount = slider(0.5, 0, 1);\namount2 = slider(0.25, 0, 0.25);\ncolor',
  );
});

it('keeps a slider’s setting through a new name or range, and drops it with the slider', () => {
  const expression = 'a = slider(0, 0, 9); color * a';
  const node = { id: 'k', type: 'kernel', params: { expression, values: { a: 7 } } };
  const graph = parseExpression(expression);
  const renamed = withName(graph, idOf(graph, 'slider'), 'gain');
  expect(withKernel(node, renamed).params).toEqual({ graph: renamed, values: { gain: 7 } });
  expect(withKernel(node, 'a = slider(0, 0, 2); a').params.values).toEqual({ a: 2 });
  expect(withKernel(node, 'color').params).toBeUndefined();
});
