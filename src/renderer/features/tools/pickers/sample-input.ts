import type { Vector3 } from '../../../../core/color/matrix.ts';
import type { GraphNode } from '../../../../core/document/schema.ts';
import { firstWiredTo } from '../../../../core/editing/edit-masks.ts';
import { choosesPerPixel } from '../../../../core/filters/color/selective-hsl.ts';
import type { Point } from '../../../../core/geometry.ts';
import { findNode } from '../../../../core/graph/edit-nodes.ts';
import { isOnPicture, outputSizeOf, sampleColor } from '../../../state/canvas/request-preview.ts';
import { currentPhoto } from '../../../state/photos/store.ts';
import { fractionsAt, type NodeTransform } from '../overlay/node-transform.ts';

/** Five pixels a side: enough to even out noise. */
const REACH = 2;

function choosesBySurface(node: GraphNode | undefined): boolean {
  const isByColor = node?.type === 'selective-hsl' || node?.type === 'color-mask';
  return isByColor && !choosesPerPixel(node.params);
}

/**
 * The colour that reaches a node's socket under a point of the screen. It gives nothing off the
 * picture, or if another photo is shown by the time it comes.
 */
export async function sampleInput(
  id: string,
  socket: string,
  transform: NodeTransform,
  pointer: Point,
): Promise<Vector3 | undefined> {
  const photo = currentPhoto();
  const at = fractionsAt(transform, pointer);
  const node = photo && findNode(photo.document, id);
  const output = firstWiredTo(node, socket);
  if (!photo || output === undefined || !isOnPicture(at)) return undefined;
  const { document } = photo;
  // Any socket but the main one may hold a picture of another size, which is stretched to fit.
  const size = socket === 'image' ? transform.size : await outputSizeOf(document, output);
  const reach = choosesBySurface(node) ? 'surface' : REACH;
  const color = size && (await sampleColor({ document, output, size, at, reach }, 'picker'));
  return currentPhoto()?.id === photo.id ? color : undefined;
}
