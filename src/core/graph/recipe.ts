import { TintypeError } from '../errors.ts';
import { findFilter } from '../filters/catalogue.ts';
import { clamp, longEdgeOf, type Size } from '../geometry.ts';
import { withParams } from './edit-nodes.ts';
import { mainSourceOf, pathOf } from './graph.ts';
import { photoSourceOf, statedPhotoOf, withPhoto } from './photo.ts';
import { DOCUMENT_VERSION, type GraphNode, type TintypeDocument } from '../document/schema.ts';

/** A photo with no edits. */
export function photoDocument(path: string): TintypeDocument {
  return {
    format: 'tintype',
    version: DOCUMENT_VERSION,
    nodes: [{ id: 'photo', type: 'source', params: { path } }],
    output: 'photo',
  };
}

/**
 * A recipe's edits on a photo, with lengths scaled to it. The photo fills the sources that have no
 * path. Another photo's document has none of those, so there it replaces that photo.
 */
export function applyRecipe(
  recipe: TintypeDocument,
  photoPath: string,
  photoSize: Size,
): TintypeDocument {
  const places = photoPlacesIn(recipe);
  const { longEdge, time: _time, ...rest } = recipe;
  const isAnothers = places.some(
    (place) => !isPathlessSource(place) && place.params?.['path'] !== photoPath,
  );
  const nodes = recipe.nodes.map((given) => {
    if (places.includes(given)) return { ...given, params: { ...given.params, path: photoPath } };
    const node = isAnothers ? withoutFindings(given) : given;
    return longEdge === undefined ? node : scaleLengths(node, longEdgeOf(photoSize) / longEdge);
  });
  const applied = { ...rest, nodes };
  return places.some((place) => place === photoSourceOf(recipe))
    ? applied
    : withPhoto(applied, places[0]?.id);
}

/** Forgets what was found in one photo, such as its eyes, so that it is found afresh in the next. */
export function withoutFindings(node: GraphNode): GraphNode {
  const found = Object.entries(findFilter(node.type)?.params ?? {}).filter(
    ([, each]) => each.found,
  );
  if (found.length === 0) return node;
  return withParams(node, Object.fromEntries(found.map(([name, each]) => [name, each.default])));
}

/** The sources that a photo fills when the recipe is applied to it. */
function photoPlacesIn(recipe: TintypeDocument): GraphNode[] {
  const pathless = recipe.nodes.filter(isPathlessSource);
  if (pathless.length > 0) return pathless;
  const photo = statedPhotoOf(recipe);
  const source = photo && mainSourceOf(recipe, photo.id);
  if (source) return [source];
  throw new TintypeError('The recipe has no source node for the photo to take the place of.');
}

export function isPathlessSource(node: GraphNode): boolean {
  return node.type === 'source' && !node.params?.['path'];
}

/** Whether its photo is left open, for another to fill. */
export function isPreset(document: TintypeDocument): boolean {
  const source = statedPhotoOf(document) && photoSourceOf(document);
  return (source ? [source] : document.nodes).some(isPathlessSource);
}

/** The file of the photo that a document edits. */
export function photoPathOf(document: TintypeDocument): string | undefined {
  return pathOf(photoSourceOf(document)) || undefined;
}

function scaleLengths(node: GraphNode, factor: number): GraphNode {
  const params = { ...node.params };
  for (const [name, parameter] of Object.entries(findFilter(node.type)?.params ?? {})) {
    if (parameter.type !== 'number' || parameter.unit !== 'px') continue;
    const length = params[name] ?? parameter.default;
    // A value that was wrong to begin with stays, to be reported.
    if (typeof length !== 'number' || length !== clamp(length, ...parameter.range)) continue;
    const scaled = clamp(length * factor, ...parameter.range);
    if (scaled !== length) params[name] = scaled;
  }
  return Object.keys(params).length > 0 ? { ...node, params } : node;
}
