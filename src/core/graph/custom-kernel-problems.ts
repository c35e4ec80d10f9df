import { closestName } from '../closest-name.ts';
import type { GraphNode } from '../document/schema.ts';
import { kernel, KERNEL_PARAMS } from '../filters/combine/custom-kernel.ts';
import { kernelValuesOf } from './custom-kernel-node.ts';
import { ExpressionMistake, lineAndColumnOf } from '../custom-kernel/parse-expression.ts';
import { readKernel, type Mistake } from '../custom-kernel/stored.ts';

/** What is wrong with a node's kernel or its sliders, each to end a sentence about the node. */
export function customKernelProblemsOf(node: GraphNode): string[] {
  if (node.type !== kernel.name) return [];
  const { graph, expression, values } = kernelValuesOf(node);
  if (graph && expression !== KERNEL_PARAMS.expression.default) {
    return ['has both a graph and an expression, but takes only one'];
  }
  const reading = readKernel(graph ?? expression);
  if (reading instanceof Error) {
    const reason = reading.message.replace(/^./, (initial) => initial.toLowerCase());
    return [`has a mistake ${placeOf(reading, expression)}: ${reason}`];
  }

  const { sliders } = reading.checked;
  return Object.entries(values).flatMap(([name, value]) => {
    const [min, max] = sliders.find((slider) => slider.name === name)?.range ?? [];
    if (min === undefined || max === undefined) {
      const known = [...sliders.map((slider) => slider.name), ...Object.keys(KERNEL_PARAMS)];
      const guess = closestName(name.slice(0, 40), known);
      return `has no slider "${name.slice(0, 40)}"${guess ? `; the nearest name is "${guess}"` : ''}`;
    }
    const fits = value >= min && value <= max;
    return fits
      ? []
      : `has "${name}" set to ${value}, but it must be a number from ${min} to ${max}`;
  });
}

function placeOf(mistake: Mistake, expression: string): string {
  if (mistake instanceof ExpressionMistake) {
    const [line, column] = lineAndColumnOf(expression, mistake.span.start);
    return `at line ${line}, column ${column} of its expression`;
  }
  return mistake.node === undefined ? 'in its graph' : `at "${mistake.node}" in its graph`;
}
