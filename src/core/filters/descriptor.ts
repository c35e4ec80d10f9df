import type { SocketType } from '../operations/picture.ts';
import type { Parameters } from './parameter.ts';
import type { Stage } from './stages.ts';

export const CATEGORIES = {
  input: 'Input',
  light: 'Light',
  color: 'Colour',
  blur: 'Blur and detail',
  geometry: 'Geometry',
  distort: 'Distort',
  stylise: 'Stylise',
  generate: 'Generate',
  mask: 'Masks',
  combine: 'Combine',
  system: 'Core Image',
} as const;
export type Category = keyof typeof CATEGORIES;

export type { SocketType };

export interface Socket {
  readonly type: SocketType;
  readonly optional?: boolean;
  /** Takes a list of wires. The engine reads their pictures one at a time, before it plans. */
  readonly many?: boolean;
  /** Holds a mask that the node paints over, which is what remains when the node is left out. */
  readonly beneath?: boolean;
}

/** One output of one node: its main one, unless `socket` names one of its `extraOutputs`. */
export interface Outlet {
  readonly id: string;
  readonly socket?: string | undefined;
}

/** What every filter is held to by the catalogue's tests, unless its descriptor says why not. */
export type Invariant =
  | 'runs-on-a-picture'
  | 'preview-matches-export'
  | 'greys-stay-grey'
  | 'white-stays-white'
  | 'softens-edges';

/**
 * How a filter makes a photo's HDR rendition.
 *
 * - `keeps-gain`: its result on the standard picture is brightened as each pixel was before. This is
 *   for what is defined from black to white, and for what costs too much to run twice.
 * - `runs-again`: it acts on the HDR light itself, as whatever moves or mixes pixels must.
 * - Some values: it runs again, with those in place of the node's.
 * - `left-out`: it is there only to fit light under white.
 */
export type InHdr = 'keeps-gain' | 'runs-again' | 'left-out' | Readonly<Record<string, unknown>>;

/** What the editor, the command line and the reference know about a filter: plain JSON. */
export interface FilterDescriptor {
  readonly name: string;
  readonly title: string;
  readonly category: Category;
  readonly description: string;
  /** Where it belongs in developing a photo, if that is before the adjustments of its look. */
  readonly stage?: Stage;
  /** The first is the main input: it sets the size, and is what a bypassed node passes on. */
  readonly inputs: Readonly<Record<string, Socket>>;
  readonly output: SocketType;
  /** Further results, by name. A wire takes one as `"id.name"`. */
  readonly extraOutputs?: Readonly<Record<string, SocketType>>;
  readonly params: Parameters;
  /** The input that shows where `mask` and `opacity` thin the filter out, if not the main one. */
  readonly fadesTo?: string;
  /** By default `keeps-gain` in the categories `light` and `color`, and `runs-again` elsewhere. */
  readonly inHdr?: InHdr;
  readonly exemptions?: Readonly<Partial<Record<Invariant, string>>>;
}
