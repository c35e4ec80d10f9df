import type { TintypeDocument } from '../../../core/document/schema.ts';
import {
  boundsOf,
  contains,
  longEdgeOf,
  scaledSize,
  type Rect,
  type Size,
} from '../../../core/geometry.ts';
import { visibleRegion, type Placement } from '../../state/photos/viewport.ts';

export type DisplayProfile = 'srgb' | 'display-p3';

/** What is being looked at, wherever it lies on the stage. */
export interface Subject {
  readonly photoId: string;
  readonly document: TintypeDocument;
  /** A node to show in place of the document's output. */
  readonly output?: string;
  readonly profile: DisplayProfile;
  readonly marksClipping?: boolean;
  readonly marksHdr?: boolean;
}

/** Everything that decides what the canvas should show. */
export interface Scene {
  readonly subject: Subject;
  readonly picture: Size;
  readonly stage: Size;
  readonly placement: Placement;
  readonly midGesture: boolean;
  /** Whether a gesture may be changing a picture that a filter measures. */
  readonly measures?: boolean;
}

export interface FrameRequest {
  readonly subject: Subject;
  readonly scale: number;
  readonly region: Rect;
  /**
   * A draft is always followed by a full frame. A backdrop is the whole picture, small, for a pan
   * to uncover before its own frame comes.
   */
  readonly purpose: 'full' | 'draft' | 'backdrop';
  /** It is made with the last measurements, so another must follow when the pointer rests. */
  readonly dragging?: boolean | undefined;
}

const BYTES_PER_PIXEL = 4;
const BACKDROP_LONG_EDGE = 1024;

function viewAt({ subject, picture, stage, placement }: Scene, scale: number): FrameRequest {
  const region = visibleRegion(placement, stage, scaledSize(picture, scale));
  return {
    subject,
    scale,
    region,
    purpose: scale < Math.min(1, placement.zoom) ? 'draft' : 'full',
  };
}

/** The visible region, with a pixel for each device pixel, or for each picture pixel above 100%. */
export function fullRequest(scene: Scene): FrameRequest {
  return viewAt(scene, Math.min(1, scene.placement.zoom));
}

/** At most `budget` bytes, at a scale that neither an edit nor a pan changes. */
export function draftRequest(scene: Scene, budget: number): FrameRequest {
  const { placement, stage } = scene;
  const scale = Math.min(1, placement.zoom);
  const width = (Math.min(placement.width, stage.width) * scale) / placement.zoom;
  const height = (Math.min(placement.height, stage.height) * scale) / placement.zoom;
  // Rounding outwards adds up to two pixels each way; the rest is for the grid's own rounding.
  const bytes = (width + 8) * (height + 8) * BYTES_PER_PIXEL;
  return viewAt(scene, scale * Math.min(1, Math.sqrt(budget / bytes)));
}

export function backdropRequest({ subject, picture }: Scene): FrameRequest {
  const scale = Math.min(1, BACKDROP_LONG_EDGE / longEdgeOf(picture));
  return { subject, scale, region: boundsOf(scaledSize(picture, scale)), purpose: 'backdrop' };
}

export function isWhole(region: Rect, picture: Size, scale: number): boolean {
  return contains(region, boundsOf(scaledSize(picture, scale)));
}

export function sameSubject(a: Subject | undefined, b: Subject): boolean {
  return (
    a?.photoId === b.photoId &&
    a.document === b.document &&
    a.output === b.output &&
    a.profile === b.profile &&
    a.marksClipping === b.marksClipping &&
    a.marksHdr === b.marksHdr
  );
}

/** Whether the frame for `had` holds every pixel of the frame for `wanted`. */
export function satisfies(had: FrameRequest | undefined, wanted: FrameRequest): boolean {
  return (
    had?.scale === wanted.scale &&
    (!had.dragging || wanted.dragging === true) &&
    sameSubject(had.subject, wanted.subject) &&
    contains(had.region, wanted.region)
  );
}

export function bytesOf({ region }: FrameRequest): number {
  return region.width * region.height * BYTES_PER_PIXEL;
}
