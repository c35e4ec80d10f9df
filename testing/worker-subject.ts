// Functions for the tests of `WorkerModule` to call.
import { threadId } from 'node:worker_threads';
import { TintypeError } from '../src/core/errors.ts';

export const thread = (): number => threadId;
export const doubled = (values: Uint16Array): Uint16Array => values.map((value) => value * 2);

export function refuse(): never {
  throw new TintypeError('It cannot be done.');
}

export function spin(): never {
  for (;;);
}

export function quit(): never {
  process.exit();
}

export function failLater(): void {
  setTimeout(() => refuse());
}
