import { perChannel } from '../../../core/color/channels.ts';
import type { Vector3 } from '../../../core/color/matrix.ts';
import { SURFACE_REACH, surfaceColorAt } from '../../../core/color/surface-color.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { scaledSize, type Point, type Size } from '../../../core/geometry.ts';
import { useCanvas } from './store.ts';
import type { Args } from '../../../core/api/index.ts';
import type { Preview } from '../../../core/api/preview.ts';
import { hasCode } from '../../../core/api/reply.ts';
import { showError } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import { currentPhoto } from '../photos/store.ts';

/** Gives nothing if the frame is no longer wanted, or if it failed, which the user is then told. */
export async function requestPreview(
  args: Args<'preview.render'>,
  isWanted: () => boolean = () => true,
): Promise<Preview | undefined> {
  try {
    const preview = await host.call('preview.render', args);
    return isWanted() ? preview : undefined;
  } catch (error) {
    // A lost host and a missing file are each explained elsewhere in the window.
    const explained = hasCode(error, 'disconnected') || Boolean(currentPhoto()?.missing.length);
    const expected = explained || hasCode(error, 'superseded');
    if (isWanted() && !expected) showError(error, 'preview');
    return undefined;
  }
}

/** A histogram is of the whole picture whatever the frame, so the frame is one pixel. */
export function histogramRequest(
  document: TintypeDocument,
  lane: string,
  profile?: Args<'preview.render'>['profile'],
): Args<'preview.render'> {
  const region = { x: 0, y: 0, width: 1, height: 1 };
  return { document, lane, profile, histogram: true, scale: 1 / 32, region };
}

/** Gives nothing if the document is at fault: the canvas renders it too, and says why. */
export async function outputSizeOf(
  document: TintypeDocument,
  output: string,
): Promise<Size | undefined> {
  const info = await host.call('documents.describe', { document, output }).catch(() => undefined);
  return info?.fullSize;
}

export interface Spot {
  readonly document: TintypeDocument;
  /** The node to sample; the document's output by default. */
  readonly output?: string;
  /** Of that node's picture, which `at` is in fractions of. */
  readonly size: Size;
  readonly at: Point;
  /**
   * Pixels each way from the middle one, at the canvas's own scale; or `surface`, for those
   * that the filters which choose by colour take together with it.
   */
  readonly reach: number | 'surface';
}

export function isOnPicture(point: Point): boolean {
  return point.every((fraction) => fraction >= 0 && fraction < 1);
}

/** The engine's mean colour at a spot, as encoded sRGB from 0 to 1. */
export async function sampleColor(spot: Spot, lane: string): Promise<Vector3 | undefined> {
  const { document, output, size, at } = spot;
  const scale = Math.min(1, useCanvas.getState().geometry?.placement.zoom ?? 1);
  const grid = scaledSize(size, scale);
  const reach = spot.reach === 'surface' ? Math.ceil(SURFACE_REACH * scale) : spot.reach;
  const [x, y] = [Math.floor(at[0] * grid.width), Math.floor(at[1] * grid.height)];
  const region = { x: x - reach, y: y - reach, width: 2 * reach + 1, height: 2 * reach + 1 };
  const preview = await requestPreview({ document, output, scale, region, lane, profile: 'srgb' });
  if (!preview) return undefined;
  if (spot.reach === 'surface') return surfaceColorAt(preview, [x, y]);
  const { pixels } = preview;
  const meanOf = (channel: number): number =>
    pixels.reduce((sum, code, index) => (index % 4 === channel ? sum + code : sum), 0) /
    (255 * (pixels.length / 4));
  return perChannel(meanOf);
}
