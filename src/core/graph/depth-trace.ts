import { findFilter } from '../filters/catalogue.ts';
import type { Files } from '../filters/files.ts';
import { heldFrameOf } from '../filters/input/source.ts';
import { mainSourceOf, mainSourcePathOf } from './graph.ts';
import type { GraphNode, TintypeDocument } from '../document/schema.ts';

/**
 * What makes a wire carry its photo's depth map, cropped and turned as the photo has been: the map
 * in the photo's place, and no filter that changes colours. Nothing if the photo has no map.
 */
export function depthTraceOf(
  document: TintypeDocument,
  wire: string,
  files: Files,
): { document: TintypeDocument; files: Files } | undefined {
  const path = mainSourcePathOf(document, wire);
  const photo =
    path === undefined ? undefined : files.source(path, heldFrameOf(mainSourceOf(document, wire)));
  if (!photo?.pixels.depthMap) return undefined;
  const { width, height, depthMap } = photo.pixels;
  const map = { key: `${photo.key} depth`, pixels: depthMap, size: { width, height } };
  const nodes = document.nodes.map((node) => (recolors(node) ? { ...node, bypass: true } : node));
  return {
    document: { ...document, nodes },
    files: {
      ...files,
      source: (other, frame) => (other === path ? map : files.source(other, frame)),
    },
  };
}

function recolors({ type }: GraphNode): boolean {
  const filter = findFilter(type);
  return filter?.output === 'image' && !['geometry', 'distort'].includes(filter.category);
}
