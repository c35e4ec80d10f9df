// The photos of a large batch do not fit in one call, so they go to the host in chunks. Most share
// their heaviest nodes, such as a pasted brush mask, and each distinct node is sent and held once.

import { z } from 'zod';
import { deduplicated } from '../autosave/packing.ts';
import {
  documentSchema,
  MAX_NODES,
  type GraphNode,
  type TintypeDocument,
} from '../document/schema.ts';
import { ApiError } from './reply.ts';

/** In characters of JSON. A chunk ends with the photo that takes it past this. */
const PARCEL_LENGTH = 2 ** 20;

export interface NamedDocument {
  readonly name: string;
  readonly document: TintypeDocument;
}

/** Its nodes are places among those of this chunk and all before it, from 0. */
const outlineSchema = documentSchema.extend({ nodes: z.array(z.int().min(0)).max(MAX_NODES) });

export const chunkSchema = z.strictObject({
  nodes: z.array(documentSchema.shape.nodes.element),
  photos: z.array(z.strictObject({ name: z.string(), outline: outlineSchema })),
});

export type Chunk = z.infer<typeof chunkSchema>;

export function* chunksOf(photos: readonly NamedDocument[]): Generator<Chunk> {
  const places = new Map<GraphNode, number>();
  let chunk: Chunk = { nodes: [], photos: [] };
  let length = 0;
  function placeOf(node: GraphNode): number {
    if (!places.has(node)) {
      places.set(node, places.size);
      chunk.nodes.push(node);
      length += JSON.stringify(node).length;
    }
    return places.get(node)!;
  }

  for (const { name, document } of deduplicated(photos)) {
    const photo = { name, outline: { ...document, nodes: document.nodes.map(placeOf) } };
    chunk.photos.push(photo);
    length += JSON.stringify(photo).length;
    if (length < PARCEL_LENGTH) continue;
    yield chunk;
    chunk = { nodes: [], photos: [] };
    length = 0;
  }
  if (chunk.photos.length > 0) yield chunk;
}

export function photosIn(chunks: readonly Chunk[]): NamedDocument[] {
  const nodes = chunks.flatMap((chunk) => chunk.nodes);
  function nodeAt(place: number): GraphNode {
    const node = nodes[place];
    if (!node) throw new ApiError('Part of the batch did not arrive, so export it again.');
    return node;
  }
  return chunks
    .flatMap(({ photos }) => photos)
    .map(({ name, outline }) => ({
      name,
      document: { ...outline, nodes: outline.nodes.map(nodeAt) },
    }));
}
