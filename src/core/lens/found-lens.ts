import type { Correction, LensProfile } from './profile.ts';

/** What the user has set by hand. An empty name, or a 0, leaves that to the photo's metadata. */
export interface LensChoice {
  readonly lens: string;
  readonly focalLength: number;
  readonly aperture: number;
  readonly cropFactor: number;
}

/** What is known of the lens that took one photo. */
export interface FoundLens {
  /** The database's name for it. Absent if it has no profile. */
  readonly name?: string | undefined;
  /** Absent if the database does not know it. */
  readonly camera?: { readonly make: string; readonly model: string } | undefined;
  /** Those that the profile was worked out for. */
  readonly focalLength?: number | undefined;
  readonly aperture?: number | undefined;
  readonly cropFactor?: number | undefined;
  /** Without what has been `corrected`. */
  readonly profile: LensProfile;
  /** By the file's own instructions as it was decoded, or by the editor that wrote it. */
  readonly corrected: readonly Correction[];
  /** What the lens has a profile but no measurements for. */
  readonly unmeasured: readonly Correction[];
  /** Sentences for the user. */
  readonly notices: readonly string[];
}

const WORDS = { distortion: 'distortion', fringes: 'colour fringes', vignetting: 'vignetting' };

/** For a sentence: "distortion and colour fringes". */
export function listOf(corrections: readonly Correction[], conjunction: 'and' | 'or'): string {
  const words = corrections.map((correction) => WORDS[correction]);
  return [words.slice(0, -1).join(', '), words.at(-1)].filter(Boolean).join(` ${conjunction} `);
}
