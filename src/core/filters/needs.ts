// A resource is data that is too slow to make in a frame. A filter says which it needs, and the
// engine has them made before the filter is built: see `engine/resources`.

export interface ResourceKind<Result = unknown, Args = unknown> {
  /** Its provider has the same. */
  readonly name: string;
  /** It takes seconds or more, so a preview goes on without it while its node shows the progress. */
  readonly slow?: boolean;
  /** For a node before the curve, it is made from a RAW file's scene light even at the source. */
  readonly beforeCurve?: boolean;
  /** Never set. It ties a need to its provider for the type checker. */
  readonly types?: { readonly result: Result; readonly args: Args };
}

export interface Need<Result = unknown> {
  readonly kind: ResourceKind<Result>;
  /** Plain JSON. Results are kept by these and the picture, so they hold every setting that matters. */
  readonly args: unknown;
  readonly from?: { readonly socket: string; readonly picture: 'input' | 'source' };
}

/** By the name under which `build` finds each. */
export type Needs = Readonly<Record<string, Need | undefined>>;

type ResultOf<Each> = Each extends Need<infer Result> ? Result : undefined;

export type Resources<N extends Needs = Needs> = { readonly [Name in keyof N]: ResultOf<N[Name]> };

/** Made from its arguments alone. */
export function need<Result, Args>(kind: ResourceKind<Result, Args>, args: Args): Need<Result> {
  return { kind, args };
}

/** Made from the picture on a socket, and so made again after any edit that comes before it. */
export function needOfInput<Result, Args>(
  socket: string,
  kind: ResourceKind<Result, Args>,
  ...[args]: Args extends undefined ? [] : [Args]
): Need<Result> {
  return { kind, args, from: { socket, picture: 'input' } };
}

/** Made from the unedited picture that a socket leads back to, so that no slider makes it again. */
export const needOfSource: typeof needOfInput = (socket, kind, ...[args]) => ({
  kind,
  args,
  from: { socket, picture: 'source' },
});
