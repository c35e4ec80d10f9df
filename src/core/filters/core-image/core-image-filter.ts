import type { Parameters } from '../parameter.ts';

/** The node's sockets that take a picture, in the order that a filter's images fill them. */
export const IMAGE_SOCKETS = ['image', 'second', 'third'] as const;
export type ImageSocket = (typeof IMAGE_SOCKETS)[number];

/** How one of a filter's inputs is made from the values of some parameters. */
export interface CoreImageInput {
  readonly key: string;
  /** A `rectangle` is two points. A `vector` is its parameters' numbers, one after another. */
  readonly kind: 'number' | 'vector' | 'rectangle' | 'color';
  readonly params: readonly string[];
}

/** One of Core Image's filters, in Tintype's own terms and units: plain JSON. */
export interface CoreImageFilter {
  /** Such as `CISepiaTone`. */
  readonly name: string;
  readonly title: string;
  readonly description: string;
  /** For people, such as "Distortion". */
  readonly category: string;
  readonly params: Parameters;
  readonly inputs: readonly CoreImageInput[];
  readonly images: readonly {
    readonly socket: ImageSocket;
    readonly key: string;
    readonly label: string;
  }[];
  /** The names of the inputs that have no control, and keep the system's default. */
  readonly fixed: readonly string[];
  readonly repeatsEdges: boolean;
}
