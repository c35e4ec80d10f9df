import type { BackendName, BackendStatus } from '../core/backend-status.ts';
import type { ProfileName } from '../core/color/spaces.ts';
import type { ExportOptions, ExportResult } from '../core/export-options.ts';
import type { Rect, Size } from '../core/geometry.ts';
import type { Source } from '../core/operations/source.ts';
import type { PictureInfo } from '../core/picture-info.ts';
import type { Depth, Pixels } from '../core/pixels.ts';
import type { Recorder } from './capture/recorder.ts';

export type { BackendName, BackendStatus, ExportResult, PictureInfo };

export interface EngineOptions {
  /** `auto`, the default, prefers Metal and falls back to the CPU. */
  readonly backend?: BackendName | 'auto';
  /** The memory that results kept between frames may take. */
  readonly cacheBytes?: number;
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
  /** Passes over nodes that have a problem, as an editor wants, rather than failing. */
  readonly lenient?: boolean;
  /** @internal Pixels to use in place of files, by path. */
  readonly standIns?: ReadonlyMap<string, Source>;
  /** @internal Captures the frame. */
  readonly recorder?: Recorder;
  /** @internal Computes everything, as if nothing were cached. */
  readonly fromScratch?: boolean;
}

/** RGBA with straight alpha. */
export interface Frame extends Pixels {
  readonly region: Rect;
  /** The whole picture at scale 1. */
  readonly fullSize: Size;
  readonly milliseconds: number;
}

export interface ExportRequest extends ExportOptions {
  readonly signal?: AbortSignal;
  /** Called with a fraction that rises to 1. */
  readonly onProgress?: (fraction: number) => void;
  /** @internal Captures the render as one frame. */
  readonly recorder?: Recorder;
}
