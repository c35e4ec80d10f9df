import type { BackendName, BackendStatus } from '../core/backend-status.ts';
import type { ClipOptions, ClipResult } from '../core/clip.ts';
import type { ProfileName } from '../core/color/spaces.ts';
import type { TintypeDocument } from '../core/document/schema.ts';
import type { ExportOptions, ExportResult } from '../core/export-options.ts';
import type { Rect, Size } from '../core/geometry.ts';
import type { Homography } from '../core/homography.ts';
import type { Notice } from '../core/plan/lowered.ts';
import type { JobControls } from './job.ts';
import type { Source } from '../core/operations/source.ts';
import type { PictureInfo } from '../core/picture-info.ts';
import type { Depth, Pixels } from '../core/pixels.ts';
import type { StackOptions } from '../core/stack/settings.ts';
import type { Recorder } from './capture/recorder.ts';
import type { Priority } from './render/turns.ts';

export type { BackendName, BackendStatus, ClipResult, ExportResult, JobControls, PictureInfo };

export interface EngineOptions {
  /** `auto`, the default, prefers Metal and falls back to the CPU. */
  readonly backend?: BackendName | 'auto';
  /** The memory that results kept between frames may take. */
  readonly cacheBytes?: number;
  /** @internal Where costly resources are kept between runs. */
  readonly cacheFolder?: string;
}

export interface RenderOptions {
  /** The node to show; the document's output by default. */
  readonly output?: string;
  /** Above 0 and at most 1, the default. */
  readonly scale?: number;
  /** In pixels of the scaled picture, and clamped to it; all of it by default. */
  readonly region?: Rect;
  /** sRGB by default. */
  readonly profile?: ProfileName;
  /** 8 by default. 32 gives linear light, unbounded. */
  readonly depth?: Depth;
  /** As in an export: floats then hold the HDR picture, and other depths the standard one. */
  readonly hdr?: boolean;
  /** @internal Tints the standard picture wherever the HDR one is above white. */
  readonly marksHdr?: boolean | undefined;
  /** Passes over nodes that have a problem, as an editor wants, rather than failing. */
  readonly lenient?: boolean;
  /** @internal Waits for no slow resource, and shows the best of each that is ready. */
  readonly atOnce?: boolean;
  /** @internal The frame is the canvas's: see `ResolveOptions`. */
  readonly canvas?: 'resting' | 'dragging' | undefined;
  /** @internal Pixels to use in place of files, by path. */
  readonly standIns?: ReadonlyMap<string, Source>;
  /** @internal Its place in the render queue. */
  readonly priority?: Priority;
  /** @internal Captures the frame. */
  readonly recorder?: Recorder;
  /** @internal Computes everything, as if nothing were cached. */
  readonly fromScratch?: boolean;
  /** @internal False gives every kernel a pass of its own. */
  readonly fusion?: boolean;
}

/** RGBA with straight alpha. */
export interface Frame extends Pixels {
  readonly region: Rect;
  /** The whole picture at scale 1. */
  readonly fullSize: Size;
  readonly milliseconds: number;
  /** @internal When its passes began, by `performance.now()`. */
  readonly began: number;
  /** @internal */
  readonly notices: readonly Notice[];
}

export interface ExportRequest extends ExportOptions, JobControls {
  /** @internal Captures the render as one frame. */
  readonly recorder?: Recorder;
}

export interface ClipRequest extends ClipOptions, JobControls {}

export interface StackRequest extends ExportRequest, StackOptions {}

export interface StackedFrame {
  /** As it was given. */
  readonly path: string;
  /** Which frame it is, from 1, where the file is a clip. */
  readonly frame?: number;
  readonly used: boolean;
  /**
   * Nine numbers, row by row, that take the frame's pixel coordinates to the reference's, with (0, 0)
   * the centre of the top-left pixel. Null for a frame that is left out.
   */
  readonly homography: Homography | null;
  /** Why it is left out. */
  readonly reason?: string;
}

export interface StackResult extends ExportResult {
  /** In the order that they were given. */
  readonly frames: readonly StackedFrame[];
  /** What was exported, with its alignments, to be edited further or saved. */
  readonly document: TintypeDocument;
}
