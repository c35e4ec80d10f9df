// What a document says about a stack's frames: which take part, and how each lies.

import { updateNodes, withParams } from './edit-nodes.ts';
import {
  ancestryOf,
  labelOf,
  nodesById,
  pathOf,
  referencesOf,
  mainHeadOf,
  wiredTo,
} from './graph.ts';
import { isStack } from './photo.ts';
import { outletOf } from './reference.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';
import { fileNameOf } from '../file-names.ts';
import { findFilter } from '../filters/catalogue.ts';
import { heldFrameOf } from '../filters/input/source.ts';
import { stack, type STACK_PARAMS } from '../filters/input/stack.ts';
import type { ValuesOf } from '../filters/parameter.ts';
import { valuesOf } from '../filters/values.ts';
import type { Size } from '../geometry.ts';
import { IDENTITY, invert, multiply } from '../homography.ts';
import { contentKey } from '../kernels/content-key.ts';
import type { FrameAlignment, SavedAlignments, SavedFrame } from '../stack/settings.ts';

export type StackSettings = ValuesOf<typeof STACK_PARAMS>;

export interface StackFrame {
  /** The wire that it comes along. */
  readonly from: string;
  /** The node at the head of its main chain. Bypassing that excludes the frame. */
  readonly id: string;
  /** That node's file, if it has one. */
  readonly path: string | undefined;
  /** Which frame of that file it is, if the file is a clip; else 0. */
  readonly frame: number;
  readonly name: string;
  /** Changes with the nodes that make the frame, but not when their files move to another folder. */
  readonly recipe: string;
  readonly included: boolean;
  readonly isReference: boolean;
  /** Absent until it has been aligned with the present settings. */
  readonly alignment: (FrameAlignment & Size) | undefined;
}

export function settingsOf({ params }: GraphNode): StackSettings {
  return valuesOf(stack, params) as StackSettings;
}

/** In the order of their wires. */
export function framesOf(document: TintypeDocument, node: GraphNode): StackFrame[] {
  const nodes = nodesById(document);
  const settings = settingsOf(node);
  const frames = wiredTo(node, 'frames').map((from) => {
    const head = mainHeadOf(from, nodes, isStack);
    const path = pathOf(head) || undefined;
    const frame = heldFrameOf(head);
    const name = path === undefined ? (head ? labelOf(head) : from) : frameNameOf(path, frame);
    const included = !head?.bypass;
    return {
      from,
      id: head?.id ?? from,
      path,
      frame,
      name,
      included,
      recipe: recipeOf(from, nodes),
    };
  });

  const included = frames.filter((frame) => frame.included);
  const reference =
    frames[Math.round(settings.reference) - 1] ??
    included.find(({ from }) => from === settings.alignments?.reference) ??
    included[included.length >> 1];

  const saved = settings.alignments?.model === settings.align ? settings.alignments.frames : [];
  const byWire = new Map(saved.map((frame) => [frame.from, frame]));
  const savedFor = (frame: typeof reference): SavedFrame | undefined => {
    const found = frame && byWire.get(frame.from);
    return found?.recipe === frame?.recipe ? found : undefined;
  };
  const origin = savedFor(reference);
  return frames.map((frame) => ({
    ...frame,
    isReference: frame === reference,
    alignment: rebased(savedFor(frame), origin),
  }));
}

/** Saved homographies lead to one frame, and so to any other that was placed. */
function rebased(frame?: SavedFrame, origin?: SavedFrame): StackFrame['alignment'] {
  if (!frame || !origin?.used) return undefined;
  const { from: _from, recipe: _recipe, ...alignment } = frame;
  if (!alignment.used) return alignment;
  const homography =
    frame === origin ? IDENTITY : multiply(invert(origin.homography), alignment.homography);
  return { ...alignment, homography };
}

export function isUsed({ included, alignment }: StackFrame): boolean {
  return included && alignment?.used !== false;
}

/** Whether the document holds an alignment for every frame that takes part. */
export function isAligned(document: TintypeDocument, node: GraphNode): boolean {
  return framesOf(document, node).every(({ included, alignment }) => alignment || !included);
}

/** The nodes that make the frames that take part. An excluded frame's files may have gone. */
export function frameMakersOf(document: TintypeDocument, node: GraphNode): GraphNode[] {
  const wires = framesOf(document, node).flatMap(({ from, included }) => (included ? from : []));
  const needed = ancestryOf(document, node.id, (each) =>
    each.id === node.id ? wires : referencesOf(each),
  );
  return document.nodes.filter(({ id }) => id !== node.id && needed.has(id));
}

export function withAlignments(
  document: TintypeDocument,
  id: string,
  alignments: SavedAlignments | null,
): TintypeDocument {
  return updateNodes(document, [id], (node) => withParams(node, { alignments }));
}

function frameNameOf(path: string, frame: number): string {
  return frame > 0 ? `Frame ${frame} of ${fileNameOf(path)}` : fileNameOf(path);
}

const nodeRecipes = new WeakMap<GraphNode, string>();

/** A source does the same whether it is bypassed or not. */
function nodeRecipeOf(node: GraphNode): string {
  const known = nodeRecipes.get(node);
  if (known) return known;
  const parameters = findFilter(node.type)?.params;
  const params = Object.entries(node.params ?? {})
    // A frame stays where it was found to lie when its nodes are migrated, or updated.
    .filter(([name]) => name !== 'alignments' && name !== 'process')
    .map(([name, value]) => {
      const isFile = parameters?.[name]?.type === 'file' && typeof value === 'string';
      return [name, isFile ? fileNameOf(value).normalize() : value];
    });
  const bypass = Boolean(node.bypass && node.inputs);
  const recipe = contentKey(JSON.stringify([node.type, params, node.inputs, bypass]));
  nodeRecipes.set(node, recipe);
  return recipe;
}

function recipeOf(wire: string, nodes: ReadonlyMap<string, GraphNode>): string {
  const recipes: string[] = [];
  const wires = new Set([wire]);
  for (const reference of wires) {
    const node = nodes.get(outletOf(reference, nodes).id);
    if (!node) continue;
    recipes.push(nodeRecipeOf(node));
    for (const from of referencesOf(node)) wires.add(from);
  }
  return recipes.length === 1 ? recipes.join() : contentKey(recipes.join());
}
