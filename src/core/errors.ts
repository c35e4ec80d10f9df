/**
 * A failure that the user can act on. Its message is one plain sentence that names the file or the
 * node and the cause, so hosts show it as it is. Any other error is a bug in Tintype.
 */
export class TintypeError extends Error {
  override readonly name: string = 'TintypeError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** For a message that lists what is allowed: "8, 16 or 32". */
export function alternatives(choices: readonly string[]): string {
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(choices);
}
