import type { Lut } from '../lut/lut.ts';
import type { Source } from '../operations/source.ts';
import type { Lettering } from '../text/inscription.ts';

/** What the files that a document names hold. The engine reads them before it plans. */
export interface Files {
  readonly source: (path: string) => Source;
  /** By path. */
  readonly luts?: ReadonlyMap<string, Lut>;
  /** Text as the system's fonts draw it, by `inscriptionKey`. */
  readonly letterings?: ReadonlyMap<string, Lettering>;
}
