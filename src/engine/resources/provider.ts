import type { GraphNode, TintypeDocument } from '../../core/document/schema.ts';
import type { Decoded } from '../../core/filters/input/source.ts';
import type { ResourceKind } from '../../core/filters/needs.ts';
import type { Rect, Size } from '../../core/geometry.ts';
import type { Encoding } from '../../core/operations/output.ts';
import type { Source } from '../../core/operations/source.ts';
import type { PhotoFile } from '../../core/picture-info.ts';
import type { Pixels } from '../../core/pixels.ts';
import type { Lowered } from '../../core/plan/lowered.ts';
import type { Clips } from '../codecs/clips.ts';
import type { JobControls } from '../job.ts';
import type { RenderQueue } from '../render/render-queue.ts';
import type { WorkCache } from '../work-cache.ts';

/** Pictures are measured at this long edge, so that the answer is the same at every zoom. */
export const MEASURED_EDGE = 1024;

export const MEASURED_ENCODING: Encoding = { profile: 'srgb', depth: 16, alpha: 'always' };

export const LINEAR_ENCODING: Encoding = { profile: 'srgb', depth: 32, alpha: 'if-needed' };

/** The nearest of 0 to `last` to a measured sample. `Math.round` is several times slower. */
export function binOf(sample: number, last: number): number {
  return (sample * (last / 65535) + 0.5) | 0;
}

/** The picture that a resource is made from. Nothing is rendered until it is asked for. */
export interface Subject {
  /** Changes whenever its pixels do. */
  readonly key: string;
  /** At full size. */
  readonly size: Size;
  /** It is a RAW file's linear light, with the curve still to come. */
  readonly isScene: boolean;
  /** All of it in `MEASURED_ENCODING` by default, no longer than the provider's `longEdge`. */
  pixels(part?: { readonly encoding?: Encoding; readonly region?: Rect }): Promise<Pixels>;
  /** The picture as it was decoded, where it comes straight from a source. */
  readonly decoded: Decoded | undefined;
  /** The source's file, or that of a stack's reference frame. */
  readonly file: PhotoFile | undefined;
}

/** A document that has been lowered, with all its resources. */
export interface Resolved {
  /** In HDR, the standard rendition. */
  readonly lowered: Lowered;
  /** The HDR rendition, where one was asked for. */
  readonly lowerHdr?: () => Lowered;
  /** The photo's, whose depth, gamut and metadata an export follows. */
  readonly file: PhotoFile | undefined;
  /** The notices, each once. */
  readonly warnings: readonly string[];
}

export interface Tools {
  readonly queue: RenderQueue;
  readonly clips: Clips;
  /** For steps on the way that are worth keeping. */
  readonly cache: WorkCache;
  /** Lowers another output at full size, and keeps none of the files that it reads. */
  lowerOnce(document: TintypeDocument, output: string): Promise<Resolved>;
}

export interface Request<Args = unknown> extends Tools {
  readonly args: Args;
  readonly document: TintypeDocument;
  readonly node: GraphNode;
  /** Only for a need that names one. */
  readonly picture: Subject;
  /** Pixels to use in place of files, by path. */
  readonly standIns?: ReadonlyMap<string, Source> | undefined;
  /** A preview is asking, and will wait for nothing slow. */
  readonly atOnce?: boolean | undefined;
}

export interface Job<Args> extends Request<Args>, JobControls {
  /** Changes whenever the result does, and so can be the key of a `Source`. */
  readonly key: string;
}

/** Makes one kind of resource. */
export interface Provider<Result = unknown, Args = unknown> {
  readonly kind: ResourceKind<Result, Args>;
  /** The most that it wants of its picture: `MEASURED_EDGE` by default. */
  readonly longEdge?: number;
  /** Keeps results on disk too, under this number. Raise it when they change. */
  readonly storedVersion?: number;
  /** In place of the arguments, where results depend on more, such as a file. With none, nothing is kept. */
  keyOf?(request: Request<Args>): Promise<string | undefined>;
  make(job: Job<Args>): Promise<Result>;
  /** A quick and rough result, which previews show until a slow one is made. */
  draft?(job: Job<Args>): Promise<Result>;
  /** What previews use before there is even a draft. Without it, they pass over the node. */
  placeholder?(request: Request<Args>): Result;
  /**
   * Goes a share of the way from one frame's result to the next's, so that a clip does not flicker.
   * Without it each frame has its own, as it must for a thing that moves.
   */
  follow?(before: Result, now: Result, share: number): Result;
}

export function defineProvider<Result, Args>(
  provider: Provider<Result, Args>,
): Provider<Result, Args> {
  return provider;
}
