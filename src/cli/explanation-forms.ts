import { formatBytes } from '../core/byte-count.ts';
import type { ExplainedNode, Explanation } from '../core/plan/explain.ts';
import { alignColumns } from './text-layout.ts';

export function explanationAsText({ size, nodes, dropped, passes }: Explanation): string {
  const reasons = new Map(dropped.map(({ node, reason }) => [node, `dropped: ${reason}`]));
  const nodeRows = nodes.map((node) => [
    node.id,
    node.label,
    wiresOf(node)
      .map(({ socket, from }) => `${socket} ← ${from}`)
      .join(', '),
    reasons.get(node.id) ?? '',
  ]);
  const passRows = passes.map(({ label, region, bytes, reads }, index) => [
    `${index + 1}`,
    `${region.width} × ${region.height}`,
    formatBytes(bytes),
    reads.length > 0 ? `← ${reads.map((read) => read + 1).join(', ')}` : '',
    label,
  ]);
  return [
    `Nodes, for a picture of ${size.width} × ${size.height}`,
    ...alignColumns(nodeRows),
    '',
    'Passes, with the size of each result and the passes that it reads',
    ...alignColumns(passRows),
  ].join('\n');
}

/** Two graphs side by side: what was wired, and what runs. */
export function explanationAsDot({ nodes, dropped, passes }: Explanation): string {
  const reasons = new Map(dropped.map(({ node, reason }) => [node, reason]));
  const nodeName = (id: string): string => quote(`node ${id}`);
  const graph = nodes.flatMap((node) => {
    const reason = reasons.get(node.id);
    const looks = reason
      ? `label=${quote(`${node.label}\n(${reason})`)}, style=dashed`
      : `label=${quote(node.label)}`;
    return [
      `${nodeName(node.id)} [${looks}];`,
      ...wiresOf(node).map(
        ({ socket, from }) => `${nodeName(from)} -> ${nodeName(node.id)} [label=${quote(socket)}];`,
      ),
    ];
  });
  const plan = passes.flatMap(({ label, kernels, reads }, index) => [
    `pass${index + 1} [label=${quote([label, ...kernels].join('\n'))}];`,
    ...reads.map((read) => `pass${read + 1} -> pass${index + 1};`),
  ]);
  return [
    'digraph tintype {',
    '  node [shape=box];',
    ...cluster('Nodes', graph),
    ...cluster('Passes', plan),
    '}',
  ].join('\n');
}

function wiresOf({ inputs }: ExplainedNode): { socket: string; from: string }[] {
  return Object.entries(inputs).flatMap(([socket, ids]) =>
    [ids].flat().map((from) => ({ socket, from })),
  );
}

function cluster(title: string, statements: readonly string[]): string[] {
  const body = [`label=${title};`, ...statements].map((statement) => `    ${statement}`);
  return [`  subgraph cluster${title} {`, ...body, '  }'];
}

function quote(text: string): string {
  return `"${text.replaceAll(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}
