import { couldBeGrey } from '../../../core/color/white-balance.ts';
import {
  inputOf,
  valuesForGrey,
  type BalanceValues,
} from '../../../core/editing/edit-white-balance.ts';
import type { Point } from '../../../core/geometry.ts';
import { findNode } from '../../../core/graph/edit-nodes.ts';
import { showError, showToast } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import { currentPhoto } from './store.ts';

/**
 * The values with which a node turns a point of its input grey, or with no point, what most likely
 * is grey. Nothing if there is none, which the user is told, or if another photo is shown by then.
 */
export async function findWhiteBalance(
  id: string,
  point?: Point,
): Promise<BalanceValues | undefined> {
  const photo = currentPhoto();
  const node = photo && findNode(photo.document, id);
  const document = node && inputOf(photo.document, node);
  if (!photo || !node || !document) return undefined;
  const grey = await host.call('color.grey', { document, point }).catch(showError);
  const now = currentPhoto();
  if (!grey || now?.id !== photo.id) return undefined;
  if (couldBeGrey(grey)) return valuesForGrey(photo.document, node, now.info.camera, grey, point);
  const message = point
    ? 'That is too dark, or too pure a colour, to take for grey.'
    : 'Nothing in this picture could be grey.';
  showToast({ kind: 'warning', message, isPassing: true });
  return undefined;
}
