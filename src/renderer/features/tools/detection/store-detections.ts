import type { GraphNode } from '../../../../core/document/schema.ts';
import { findFilter } from '../../../../core/filters/catalogue.ts';
import { NO_PAGE } from '../../../../core/filters/geometry/corners.ts';
import { nameWithRole } from '../../../../core/filters/parameter.ts';
import { findNode, type ParamValues } from '../../../../core/graph/edit-nodes.ts';
import { showToast } from '../../../base/controls/toast-store.ts';
import { isMidGesture, replaceHistory } from '../../../state/photos/editing.ts';
import type { Photo } from '../../../state/photos/photo.ts';
import { setting } from '../../../state/photos/set-params.ts';
import { currentPhoto, findPhoto, usePhotos } from '../../../state/photos/store.ts';
import { cornerValuesOf, detect, eyesOf, SEARCH } from './detect.ts';

function leavesOpen({ type, params, bypass }: GraphNode): boolean {
  if (bypass) return false;
  if (type === 'big-eyes') return !params?.['eyes'];
  return params?.[nameWithRole(findFilter(type), 'find-corners') ?? ''] === true;
}

async function detectedValuesOf(photo: Photo, node: GraphNode): Promise<ParamValues | undefined> {
  if (node.type === 'big-eyes') {
    const faces = await detect('faces', photo, node);
    return faces && eyesOf(faces);
  }
  const pages = await detect('pages', photo, node);
  if (pages?.length === 0) showToast({ kind: 'warning', message: NO_PAGE }, SEARCH);
  return pages && { find: false, ...(pages[0] && cornerValuesOf(pages[0])) };
}

/**
 * Stores the points that a node leaves the engine to find, so that they can be dragged, and are not
 * sought again at each move of a slider. This completes the last step, and is no step of its own.
 */
export function storeDetections(): void {
  const failed = new WeakSet<GraphNode>();
  let searching = false;

  async function completeNext(): Promise<void> {
    const before = currentPhoto();
    if (searching || !before || isMidGesture(before)) return;
    const node = before.document.nodes.find((each) => leavesOpen(each) && !failed.has(each));
    if (!node) return;
    searching = true;
    const values = await detectedValuesOf(before, node);
    searching = false;
    const photo = findPhoto(before.id);
    if (!values) failed.add(node);
    else if (photo && !isMidGesture(photo) && findNode(photo.document, node.id) === node) {
      const { history } = photo;
      const present = { ...history.present, document: setting(node.id, values)(photo.document) };
      return replaceHistory(photo.id, { ...history, present });
    }
    return completeNext();
  }

  usePhotos.subscribe(() => void completeNext());
}
