import type { ProfileName } from '../core/color/spaces.ts';
import type { ExportOptions, FormatName } from '../core/export-options.ts';
import type { Rect, Size } from '../core/geometry.ts';
import type { Depth, Pixels } from '../core/pixels.ts';

export type BackendName = 'cpu' | 'metal';

export interface EngineOptions {
  /** `auto`, the default, prefers Metal and falls back to the CPU. */
  readonly backend?: BackendName | 'auto';
  /** The memory that results kept between frames may take. */
  readonly cacheBytes?: number;
}

export interface BackendStatus {
  readonly name: BackendName;
  /** The processor or GPU. */
  readonly device: string;
  /** Why Metal is not in use, when `auto` chose the CPU. */
  readonly fallbackReason?: string;
}

export interface PictureInfo extends Size {
  readonly format: string;
  readonly depth: Depth;
  readonly hasAlpha: boolean;
  /** The name of the file's own colour space, for people. */
  readonly colorSpace: string;
  /** The smallest output profile that holds the file's gamut. */
  readonly profile: ProfileName;
  /** Sentences about a file that opened but not perfectly. */
  readonly warnings: readonly string[];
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
}

export interface ExportResult extends Size {
  readonly path: string;
  readonly format: FormatName;
  readonly depth: Depth;
  readonly profile: ProfileName;
  readonly bytes: number;
}
