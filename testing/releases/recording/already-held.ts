// A corpus leaves out what an earlier one holds, so that the checks stay quick as releases add up.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { GraphNode, TintypeDocument } from '../../../src/engine/index.ts';
import { RELEASES, RELEASES_FOLDER } from '../corpus.ts';

/** The earlier corpora's documents of that name, where they are of the same version. */
function earlier(file: string, { version }: TintypeDocument): TintypeDocument[] {
  return RELEASES.map((release) => join(RELEASES_FOLDER, release, 'stored', file))
    .filter(existsSync)
    .map((path) => JSON.parse(readFileSync(path, 'utf8')))
    .filter((document) => document.version === version);
}

export function isHeld(file: string, document: TintypeDocument): boolean {
  return earlier(file, document).length > 0;
}

/** Nodes with new ids or new sockets, and those that they read. Nothing if there are none. */
export function newPartOf(file: string, document: TintypeDocument): TintypeDocument | undefined {
  const keyOf = ({ id, inputs = {} }: GraphNode): string => [id, ...Object.keys(inputs)].join();
  const held = new Set(earlier(file, document).flatMap(({ nodes }) => nodes.map(keyOf)));
  const added = document.nodes.filter((node) => !held.has(keyOf(node)));
  if (added.length === 0) return undefined;
  const read = new Set(added.flatMap(({ inputs = {} }) => Object.values(inputs).flat()));
  const nodes = document.nodes.filter((node) => added.includes(node) || read.has(node.id));
  return { ...document, nodes, output: added.at(-1).id };
}
