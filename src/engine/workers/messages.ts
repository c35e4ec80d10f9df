export interface Call {
  readonly name: string;
  readonly args: readonly unknown[];
}

/** An error loses its class between threads, so whether it was one for the user is said apart. */
export type Reply =
  { readonly value: unknown } | { readonly error: unknown; readonly isForUser: boolean };
