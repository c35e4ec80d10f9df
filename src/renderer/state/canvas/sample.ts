import { perChannel } from '../../../core/color/channels.ts';
import type { Vector3 } from '../../../core/color/matrix.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { scaledSize } from '../../../core/geometry.ts';
import type { Point, Size } from '../../../core/geometry.ts';
import { requestPreview } from './request-preview.ts';
import { useCanvas } from './store.ts';

export interface Spot {
  readonly document: TintypeDocument;
  /** The node to sample; the document's output by default. */
  readonly output?: string;
  /** Of that node's picture, which `at` is in fractions of. */
  readonly size: Size;
  readonly at: Point;
  /** Pixels each way from the middle one, at the canvas's own scale. */
  readonly reach: number;
}

export function isOnPicture(point: Point): boolean {
  return point.every((fraction) => fraction >= 0 && fraction < 1);
}

/** The engine's mean colour at a spot, as encoded sRGB from 0 to 1. */
export async function sampleColor(spot: Spot, lane: string): Promise<Vector3 | undefined> {
  const { document, output, size, at, reach } = spot;
  const scale = Math.min(1, useCanvas.getState().geometry?.placement.zoom ?? 1);
  const grid = scaledSize(size, scale);
  const region = {
    x: Math.floor(at[0] * grid.width) - reach,
    y: Math.floor(at[1] * grid.height) - reach,
    width: 2 * reach + 1,
    height: 2 * reach + 1,
  };
  const preview = await requestPreview({ document, output, scale, region, lane, profile: 'srgb' });
  if (!preview) return undefined;
  const { pixels } = preview;
  const meanOf = (channel: number): number =>
    pixels.reduce((sum, code, index) => (index % 4 === channel ? sum + code : sum), 0) /
    (255 * (pixels.length / 4));
  return perChannel(meanOf);
}
