// The kinds of resource that several filters, or the API too, ask for. One that a single filter
// needs is declared beside that filter.

import type { Histogram } from '../color/histogram.ts';
import type { Optics } from '../lens/optics.ts';
import type { Quad } from '../perspective.ts';
import type { Lettering, TextRun } from '../text/text-run.ts';
import type { Face } from '../vision.ts';
import type { ResourceKind } from './needs.ts';

/** For each of red, green and blue: its own histogram, or that of all three when they are linked. */
export type Histograms = Readonly<
  Record<'separate' | 'linked', readonly [Histogram, Histogram, Histogram]>
>;

/** Of encoded values. Each pixel counts by its alpha. */
export const HISTOGRAMS: ResourceKind<Histograms, undefined> = { name: 'histograms' };

/** The largest first. */
export const FACES: ResourceKind<readonly Face[], undefined> = { name: 'faces' };

/** The corners of pages, signs and screens, in fractions of the picture. The plainest first. */
export const PAGES: ResourceKind<readonly Quad[], undefined> = { name: 'pages' };

export const OPTICS: ResourceKind<Optics, undefined> = { name: 'optics' };

export const LETTERING: ResourceKind<Lettering, TextRun> = { name: 'lettering' };
