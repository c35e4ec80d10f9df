import type { Lut } from '../lut/lut.ts';
import type { Source } from '../operations/source.ts';
import type { Lettering } from '../text/text-run.ts';

/** What the files that a document names hold. The engine reads them before it plans. */
export interface Files {
  /** `frame` picks one frame of a clip, from 1. Without it, a clip follows the document's time. */
  readonly source: (path: string, frame?: number) => Source;
  /** By path. */
  readonly luts?: ReadonlyMap<string, Lut>;
  /** Text as the system's fonts draw it, by `textRunKey`. */
  readonly letterings?: ReadonlyMap<string, Lettering>;
}
