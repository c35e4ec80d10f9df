/** A filter's input as Core Image takes it: in pixels of the grid, from the bottom left. */
export type CoreImageArgument = { readonly key: string } & (
  | { readonly number: number }
  | { readonly vector: readonly number[] }
  | { readonly color: readonly [red: number, green: number, blue: number, alpha: number] }
);

/** One use of a Core Image filter. */
export interface CoreImageCall {
  readonly filter: string;
  /** The input key of each of the value's arguments. */
  readonly imageKeys: readonly string[];
  /** Whether the images go on beyond their edges, rather than turning transparent. */
  readonly repeatsEdges: boolean;
  readonly args: readonly CoreImageArgument[];
  /** The height of the grid, which turns a region's rows into Core Image's. */
  readonly height: number;
}
