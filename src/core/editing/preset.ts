import { TintypeError } from '../errors.ts';
import { findFilter } from '../filters/catalogue.ts';
import { isNeutral, valuesOf } from '../filters/values.ts';
import { longEdgeOf, type Size } from '../geometry.ts';
import { appendEverydayFilters } from './edit-adjustments.ts';
import { mainChain, photoChain, sideNodesOf } from './edit-chain.ts';
import { CURVE, mayBeRaw, startsInSceneLight } from './edit-curve.ts';
import { movesPicture } from './edit-framing.ts';
import {
  addNode,
  freshId,
  withCurrentProcess,
  updateNodes,
  withParams,
  withoutPosition,
} from '../graph/edit-nodes.ts';
import { appendMix } from './edit-steps.ts';
import { insertAfter, removeNode, rewired, wiresOf, type Wire } from './edit-wires.ts';
import { ancestryOf, referencesOf } from '../graph/graph.ts';
import { photoOf, withPhoto } from '../graph/photo.ts';
import { applyRecipe, photoPathOf, withoutFindings } from '../graph/recipe.ts';
import { outletOf, referenceTo } from '../graph/reference.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';
import { suitedToPhoto, untouchedRawSteps, withoutRawSteps } from './raw-steps.ts';
import { stackOf, uneditedStackOf } from './stacked-photo.ts';

/** A photo's edits, for other photos. Its crop, turns and size are its own, and stay behind. */
export function presetOf(document: TintypeDocument, photoSize: Size): TintypeDocument {
  const path = requirePhoto(document);
  const edits = onOnePicture(document, path);
  const { format, version, nodes, output } = without(edits, geometryIn(edits));
  const preset = {
    format,
    version,
    longEdge: longEdgeOf(photoSize),
    nodes: nodes.map((node) => (isSourceOf(node, path) ? emptied(node) : withoutFindings(node))),
    output,
  };
  return withPhoto(preset, photoOf(edits)?.id);
}

/** An old process on a source that it meant nothing to would take hold of the next RAW file. */
function emptied(source: GraphNode): GraphNode {
  return withParams(mayBeRaw(source) ? source : withCurrentProcess(source), { path: '' });
}

/** Whether a preset does anything, as one made from an untouched photo does not. */
export function changesPhoto(preset: TintypeDocument): boolean {
  const untouched = [...idleIn(preset), ...untouchedRawSteps(preset)];
  return without(preset, untouched).nodes.some(({ type }) => type !== 'source');
}

/** The name that a preset carries, or else its file's. */
export function presetNameOf(preset: TintypeDocument, fileName: string): string {
  const name = preset['name'];
  return (typeof name === 'string' && name.trim()) || fileName.replace(/(?<=.)\.tintype$/i, '');
}

/**
 * Puts a preset in the place of a photo's edits, keeping the photo's framing. Below full strength
 * both sets of edits stay, side by side, and are mixed. A slider in either then reaches only a share
 * of what is seen, so fresh everyday filters follow the mix.
 */
export function applyPreset(
  before: TintypeDocument,
  preset: TintypeDocument,
  photoSize: Size,
  strength: number = 1,
): TintypeDocument {
  const path = requirePhoto(before);
  const applied = applyRecipe(preset, path, photoSize);
  const { nodes, output } = applied;
  const given = withPhoto({ ...before, nodes, output }, photoOf(applied)?.id);
  const framing = geometryIn(before);
  const stack = uneditedStackOf(before);
  const look = stack ? withoutRawSteps(given) : suitedToPhoto(given, before);

  function mixed(): TintypeDocument {
    const unframed = without(before, framing);
    const earlier = without(unframed, idleIn(unframed));
    const photo = stack?.output ?? photoOf(before)?.id;
    const branch = startsInSceneLight(before) ? onSceneLight(look) : look;
    const both = grafted(earlier, without(branch, idleIn(branch)), path, photo);
    const label = presetNameOf(preset, 'Preset');
    const joined = appendMix(both, earlier.output, { label, strength });
    const unplaced = { ...joined, nodes: joined.nodes.map(withoutPosition) };
    return appendEverydayFilters(withPhoto(unplaced, photoOf(before)?.id));
  }

  const whole = (): TintypeDocument => (stack ? grafted(stack, look, path, stack.output) : look);
  return framing.reduce(
    (document, { position: _position, ...node }) =>
      insertAfter(document, document.output, { ...node, id: freshId(document, node.id) }),
    strength < 1 ? mixed() : whole(),
  );
}

/** Edits of the first process, which expect the curve ahead of them, for a source that has none. */
function onSceneLight(edits: TintypeDocument): TintypeDocument {
  const photo = photoOf(edits);
  if (!photo || startsInSceneLight(edits)) return edits;
  return insertAfter(edits, photo.id, { id: freshId(edits, CURVE.type), ...CURVE });
}

function requirePhoto(document: TintypeDocument): string {
  const path = photoPathOf(document);
  if (path) return path;
  throw new TintypeError('The graph has no photo in it.');
}

function isSourceOf(node: GraphNode, path: string): boolean {
  return node.type === 'source' && node.params?.['path'] === path;
}

/** Puts one picture in the place of a stack. What was made from its depth map goes with it. */
function onOnePicture(document: TintypeDocument, path: string): TintypeDocument {
  const head = uneditedStackOf(document)?.output;
  if (head === undefined) return document;
  const stack = stackOf(document)?.id;
  const readsDepth = ({ from, outlet }: Wire): boolean => from === stack && outlet !== undefined;
  const readers = wiresOf(document).flatMap((wire) => (readsDepth(wire) ? wire.to : []));
  const tied = mainChain(document).filter((node) =>
    [node, ...sideNodesOf(document, node)].some(({ id }) => readers.includes(id)),
  );
  const rest = without(document, tied);
  const photo = { id: head, type: 'source', params: { path } };
  return withPhoto(
    updateNodes(rest, [head], () => photo),
    head,
  );
}

/** A node that pins a second picture on the photo leaves the photo where it is. */
function geometryIn(document: TintypeDocument): GraphNode[] {
  return photoChain(document).filter((node) => movesPicture(node) && referencesOf(node).length < 2);
}

/** Such as the everyday controls that were never touched. */
function idleIn(document: TintypeDocument): GraphNode[] {
  return mainChain(document).filter((node) => {
    const { type, params, inputs } = withCurrentProcess(node);
    const filter = findFilter(type);
    return filter && !params && !inputs?.['mask'] && isNeutral(filter, valuesOf(filter));
  });
}

/** Also drops what the output is then not made from, other than the photo. */
function without(document: TintypeDocument, unwanted: readonly GraphNode[]): TintypeDocument {
  const rest = unwanted.map(({ id }) => id).reduce(removeNode, document);
  const needed = ancestryOf(rest, rest.output);
  const photo = ancestryOf(rest, photoOf(rest)?.id ?? rest.output);
  return { ...rest, nodes: rest.nodes.filter(({ id }) => needed.has(id) || photo.has(id)) };
}

/**
 * Adds the nodes of `layer` to `base`, with the node `photo` wherever the layer reads the picture
 * at `path`. The output is the layer's. The two were laid out apart, so the layer's places go.
 */
function grafted(
  base: TintypeDocument,
  layer: TintypeDocument,
  path: string,
  photo: string | undefined,
): TintypeDocument {
  const ids = new Map<string, string>();
  let both = base;
  for (const node of layer.nodes) {
    const id = photo && isSourceOf(node, path) ? photo : freshId(both, node.id);
    ids.set(node.id, id);
    if (id !== photo) both = addNode(both, { ...withoutPosition(node), id });
  }
  function renamed(start: string): string {
    const { id, socket } = outletOf(start, ids);
    return referenceTo({ id: ids.get(id) ?? id, socket });
  }
  const added = both.nodes.slice(base.nodes.length).map((node) => rewired(node, renamed));
  const joined = { ...base, nodes: [...base.nodes, ...added], output: renamed(layer.output) };
  return withPhoto(joined, photoOf(base)?.id);
}
