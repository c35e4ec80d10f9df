import { findFilter } from '../filters/catalogue.ts';
import type { FilterDescriptor } from '../filters/descriptor.ts';
import { coreImageProblemsOf } from './core-image-problems.ts';
import { unmetExpectation } from '../filters/values.ts';
import { customKernelProblemsOf } from './custom-kernel-problems.ts';
import { nodesById, nodesOnCycles, wiredTo } from './graph.ts';
import { outletOf } from './reference.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';

export interface Problem {
  /** The node's id. */
  readonly node: string;
  /** A sentence that names the node and the cause. */
  readonly message: string;
  /** The node only lacks a wire, which does no harm while nothing is made from it. */
  readonly unfinished?: true;
}

/** All that is wrong with what a well-formed document says. */
export function findProblems(document: TintypeDocument): Problem[] {
  const nodes = nodesById(document);
  const cyclic = nodesOnCycles(document);
  const problems = document.nodes.flatMap((node) => {
    const filter = findFilter(node.type);
    const causes = filter
      ? [
          ...parameterProblems(node, filter),
          ...inputProblems(node, filter, nodes),
          ...coreImageProblemsOf(node),
          ...customKernelProblemsOf(node),
        ]
      : [`uses the filter "${node.type}", which Tintype does not have`];
    if (nodes.get(node.id) !== node) causes.push('shares its id with another node');
    if (cyclic.has(node.id)) causes.push('is part of a cycle');
    const problemOf = (cause: string): Problem => ({
      node: node.id,
      message: `The node "${node.id}" ${cause}.`,
    });
    const gaps = filter ? missingWires(node, filter).map(problemOf) : [];
    return [
      ...causes.map(problemOf),
      ...gaps.map((gap): Problem => ({ ...gap, unfinished: true })),
    ];
  });
  const absence = absenceOf(document.output, nodes);
  if (absence) {
    const message = `The output is "${document.output}", but ${absence}.`;
    problems.push({ node: document.output, message });
  }
  return problems;
}

function parameterProblems(node: GraphNode, filter: FilterDescriptor): string[] {
  return Object.entries(node.params ?? {}).flatMap(([name, value]) => {
    const parameter = Object.hasOwn(filter.params, name) ? filter.params[name] : undefined;
    if (!parameter) return [`has a parameter "${name}", which ${filter.name} does not take`];
    const expectation = unmetExpectation(parameter, value);
    return expectation
      ? [`has "${name}" set to ${brief(value)}, but it must be ${expectation}`]
      : [];
  });
}

function inputProblems(
  node: GraphNode,
  filter: FilterDescriptor,
  nodes: ReadonlyMap<string, GraphNode>,
): string[] {
  return Object.entries(node.inputs ?? {}).flatMap(([socket, from]) => {
    if (!Object.hasOwn(filter.inputs, socket)) {
      return [`has an input "${socket}", which ${filter.name} does not take`];
    }
    if (typeof from !== 'string' && !filter.inputs[socket]?.many) {
      return [`has a list for "${socket}", which takes one node`];
    }
    return [from].flat().flatMap((reference) => {
      const absence = absenceOf(reference, nodes);
      return absence ? [`takes "${socket}" from "${reference}", but ${absence}`] : [];
    });
  });
}

/** Why nothing can be read from a reference, to end a sentence. */
function absenceOf(reference: string, nodes: ReadonlyMap<string, GraphNode>): string | undefined {
  const { id, socket } = outletOf(reference, nodes);
  const node = nodes.get(id);
  if (!node) return 'there is no such node';
  const filter = findFilter(node.type);
  const lacksSocket = socket !== undefined && filter && !filter.extraOutputs?.[socket];
  return lacksSocket ? `${filter.name} has no output "${socket}"` : undefined;
}

function missingWires(node: GraphNode, filter: FilterDescriptor): string[] {
  return Object.entries(filter.inputs)
    .filter(([socket, { optional }]) => !optional && wiredTo(node, socket).length === 0)
    .map(([socket]) => `has nothing wired to its "${socket}" input`);
}

function brief(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'nothing');
  return text.length > 40 ? `${text.slice(0, 39)}…` : text;
}
