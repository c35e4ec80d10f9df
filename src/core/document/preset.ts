import { TintypeError } from '../errors.ts';
import { findFilter } from '../filters/catalogue.ts';
import { isNeutral, valuesOf } from '../filters/values.ts';
import { longEdgeOf } from '../geometry.ts';
import type { Size } from '../geometry.ts';
import { mainChain } from './edit-chain.ts';
import { movesPicture } from './edit-framing.ts';
import { addNode, freshId, withParams } from './edit-nodes.ts';
import { insertAfter, removeNode } from './edit-wires.ts';
import { ancestryOf } from './graph.ts';
import { applyRecipe, photoPathOf } from './recipe.ts';
import type { GraphNode, TintypeDocument } from './schema.ts';

/** A photo's edits, for other photos. Its crop, turns and size are its own, and stay behind. */
export function presetOf(document: TintypeDocument, photoSize: Size): TintypeDocument {
  const { format, version, nodes, output } = without(document, geometryIn(document));
  const path = requirePhoto(document);
  return {
    format,
    version,
    longEdge: longEdgeOf(photoSize),
    nodes: nodes.map((node) => (isSourceOf(node, path) ? withParams(node, { path: '' }) : node)),
    output,
  };
}

/** The name that a preset carries, or else its file's. */
export function presetNameOf(preset: TintypeDocument, fileName: string): string {
  const name = preset['name'];
  return (typeof name === 'string' && name.trim()) || fileName.replace(/(?<=.)\.tintype$/i, '');
}

/**
 * Puts a preset in the place of a photo's edits, keeping the photo's framing. Between 0 and 1 both
 * sets of edits stay, side by side, and a blend node mixes them.
 */
export function applyPreset(
  before: TintypeDocument,
  preset: TintypeDocument,
  photoSize: Size,
  strength: number = 1,
): TintypeDocument {
  if (strength <= 0) return before;
  const path = requirePhoto(before);
  const { nodes, output } = applyRecipe(preset, path, photoSize);
  const look = { ...before, nodes, output };
  const framing = geometryIn(before);
  const label = presetNameOf(preset, 'Preset');
  const mixed =
    strength < 1
      ? blendIn(without(before, framing), without(look, idleIn(look)), path, label, strength)
      : look;
  return framing.reduce(
    (document, { position: _position, ...node }) =>
      insertAfter(document, document.output, { ...node, id: freshId(document, node.id) }),
    mixed,
  );
}

function requirePhoto(document: TintypeDocument): string {
  const path = photoPathOf(document);
  if (path) return path;
  throw new TintypeError('The graph has no photo in it.');
}

function isSourceOf(node: GraphNode, path: string): boolean {
  return node.type === 'source' && node.params?.['path'] === path;
}

function geometryIn(document: TintypeDocument): GraphNode[] {
  return mainChain(document).filter(movesPicture);
}

/** Such as the everyday controls that were never touched. */
function idleIn(document: TintypeDocument): GraphNode[] {
  return mainChain(document).filter(({ type, params }) => {
    const filter = findFilter(type);
    return filter && params === undefined && isNeutral(filter, valuesOf(filter));
  });
}

/** Also drops what the output is then not made from. */
function without(document: TintypeDocument, unwanted: readonly GraphNode[]): TintypeDocument {
  const rest = unwanted.map(({ id }) => id).reduce(removeNode, document);
  const needed = ancestryOf(rest, rest.output);
  return { ...rest, nodes: rest.nodes.filter(({ id }) => needed.has(id)) };
}

/**
 * One graph in which `layer` is a side branch, laid over the end of `base`. Both read the one photo.
 * They were laid out apart, so their places go.
 */
function blendIn(
  base: TintypeDocument,
  layer: TintypeDocument,
  path: string,
  label: string,
  opacity: number,
): TintypeDocument {
  const photo = base.nodes.find((node) => isSourceOf(node, path));
  const ids = new Map<string, string>();
  let both = base;
  for (const node of layer.nodes) {
    const id = photo && isSourceOf(node, path) ? photo.id : freshId(both, node.id);
    ids.set(node.id, id);
    if (id !== photo?.id) both = addNode(both, { ...node, id });
  }

  const renamed = (id: string): string => ids.get(id) ?? id;
  const nodes = both.nodes.map(({ position: _position, ...node }, index) => {
    if (index < base.nodes.length || !node.inputs) return node;
    const wires = Object.entries(node.inputs).map(
      ([socket, from]) =>
        [socket, Array.isArray(from) ? from.map(renamed) : renamed(from)] as const,
    );
    return { ...node, inputs: Object.fromEntries(wires) };
  });
  const id = freshId(both, 'blend');
  const inputs = { image: base.output, background: renamed(layer.output) };
  const blend = { id, type: 'blend', label, inputs, params: { swap: true, opacity } };
  return { ...base, nodes: [...nodes, blend], output: id };
}
