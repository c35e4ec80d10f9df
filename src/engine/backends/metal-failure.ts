import { messageOf, TintypeError } from '../../core/errors.ts';

/** Metal cannot be relied on, so the CPU should take over. */
export class MetalFailure extends TintypeError {}

/** To end a sentence. Of a compiler's many lines, it is the first error. */
export function reasonOf(error: unknown): string {
  const lines = messageOf(error).trim().split('\n');
  const line = lines.find((each) => each.includes('error:')) ?? lines[0] ?? '';
  return line.trim().replace(/\.$/, '');
}

/** `what` starts the sentence that the cause ends. */
export function failure(what: string, cause: unknown): MetalFailure {
  return new MetalFailure(`${what}: ${reasonOf(cause)}.`, { cause });
}
