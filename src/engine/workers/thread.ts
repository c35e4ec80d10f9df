// What every worker thread runs: it loads the module at `workerData`, and answers calls to it.
import { parentPort, workerData } from 'node:worker_threads';
import { TintypeError } from '../../core/errors.ts';

export interface Call {
  readonly name: string;
  readonly args: readonly unknown[];
}

/** An error loses its class between threads, so whether it was one for the user is said apart. */
export type Reply =
  { readonly value: unknown } | { readonly error: unknown; readonly isForUser: boolean };

const functions = (await import(String(workerData))) as Record<
  string,
  (...args: readonly unknown[]) => unknown
>;

async function answer({ name, args }: Call): Promise<Reply> {
  try {
    return { value: await functions[name]?.(...args) };
  } catch (error) {
    // Emscripten throws objects that cannot be sent.
    const sendable = error instanceof Error ? error : new Error(String(error));
    return { error: sendable, isForUser: error instanceof TintypeError };
  }
}

/** A view of part of a buffer may share it with others, and is left to be copied. */
function wholeBuffersIn(value: unknown): ArrayBuffer[] {
  if (!ArrayBuffer.isView(value)) {
    return value instanceof Object ? Object.values(value).flatMap(wholeBuffersIn) : [];
  }
  const { buffer, byteLength } = value;
  return buffer instanceof ArrayBuffer && buffer.byteLength === byteLength ? [buffer] : [];
}

parentPort?.on('message', (call: Call) => {
  void answer(call).then((reply) =>
    parentPort?.postMessage(reply, [...new Set(wholeBuffersIn(reply))]),
  );
});
