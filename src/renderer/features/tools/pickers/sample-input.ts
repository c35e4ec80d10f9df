import type { Vector3 } from '../../../../core/color/matrix.ts';
import { firstWiredTo } from '../../../../core/editing/edit-masks.ts';
import type { Point } from '../../../../core/geometry.ts';
import { findNode } from '../../../../core/graph/edit-nodes.ts';
import { isOnPicture, outputSizeOf, sampleColor } from '../../../state/canvas/request-preview.ts';
import { currentPhoto } from '../../../state/photos/store.ts';
import { fractionsAt, type NodeTransform } from '../overlay/node-transform.ts';

/** Five pixels a side: enough to even out noise. */
const REACH = 2;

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
  const output = photo && firstWiredTo(findNode(photo.document, id), socket);
  if (!photo || output === undefined || !isOnPicture(at)) return undefined;
  const { document } = photo;
  // Any socket but the main one may hold a picture of another size, which is stretched to fit.
  const size = socket === 'image' ? transform.size : await outputSizeOf(document, output);
  const color = size && (await sampleColor({ document, output, size, at, reach: REACH }, 'picker'));
  return currentPhoto()?.id === photo.id ? color : undefined;
}
