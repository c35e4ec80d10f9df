// The photos of a large batch do not fit in one call, so they go to the host in parcels. Most share
// their heaviest nodes, such as a pasted brush mask, and each distinct node is sent and held once.

import { z } from 'zod';
import { documentSchema, MAX_NODES } from '../document/schema.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';
import { ApiError } from './reply.ts';

/** In characters of JSON. A parcel ends with the photo that takes it past this. */
const PARCEL_LENGTH = 2 ** 20;

export interface NamedDocument {
  readonly name: string;
  readonly document: TintypeDocument;
}

/** Its nodes are places among those of this parcel and all before it, from 0. */
const outlineSchema = documentSchema.extend({ nodes: z.array(z.int().min(0)).max(MAX_NODES) });

export const parcelSchema = z.strictObject({
  nodes: z.array(documentSchema.shape.nodes.element),
  photos: z.array(z.strictObject({ name: z.string(), outline: outlineSchema })),
});

export type Parcel = z.infer<typeof parcelSchema>;

/** Gives a function that numbers texts from 0, in the order that it first sees them. */
function numbering(): (text: string) => number {
  const numbers = new Map<string, number>();
  return (text) => numbers.get(text) ?? numbers.set(text, numbers.size).size - 1;
}

export function* parcelsOf(photos: readonly NamedDocument[]): Generator<Parcel> {
  const [numberOfNode, numberOfValue] = [numbering(), numbering()];
  // Copies of a node share its strokes, which are too long to write out for each photo.
  const values = new WeakMap<object, number>();
  function briefly(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (!values.has(value)) values.set(value, numberOfValue(JSON.stringify(value)));
    return [values.get(value)];
  }

  let parcel: Parcel = { nodes: [], photos: [] };
  let [length, sent] = [0, 0];
  function placeOf(node: GraphNode): number {
    const params = node.params && Object.entries(node.params).map((entry) => entry.map(briefly));
    const place = numberOfNode(JSON.stringify({ ...node, params }));
    if (place < sent) return place;
    parcel.nodes.push(node);
    length += JSON.stringify(node).length;
    return sent++;
  }

  for (const { name, document } of photos) {
    const photo = { name, outline: { ...document, nodes: document.nodes.map(placeOf) } };
    parcel.photos.push(photo);
    length += JSON.stringify(photo).length;
    if (length < PARCEL_LENGTH) continue;
    yield parcel;
    parcel = { nodes: [], photos: [] };
    length = 0;
  }
  if (parcel.photos.length > 0) yield parcel;
}

export function photosIn(parcels: readonly Parcel[]): NamedDocument[] {
  const nodes = parcels.flatMap((parcel) => parcel.nodes);
  function nodeAt(place: number): GraphNode {
    const node = nodes[place];
    if (!node) throw new ApiError('Part of the batch did not arrive, so export it again.');
    return node;
  }
  return parcels
    .flatMap(({ photos }) => photos)
    .map(({ name, outline }) => ({
      name,
      document: { ...outline, nodes: outline.nodes.map(nodeAt) },
    }));
}
