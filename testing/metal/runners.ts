// Keeps each executable running between dispatches, since starting one takes far longer than a pass.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import type { Socket } from 'node:net';
import { text } from 'node:stream/consumers';

type Runner = (input: Buffer, length: number) => Promise<Buffer>;

/** By inode, since the programs of one batch are links to one file. */
const runners = new Map<number, Runner>();
let lastExchange: Promise<unknown> = Promise.resolve();

function start(path: string, onExit: () => void): Runner {
  const child = spawn(path);
  const chunks = child.stdout[Symbol.asyncIterator]();
  const ending = Promise.all([text(child.stderr), once(child, 'exit')]);
  const handles = [child, ...(child.stdio as unknown as Socket[])];
  // It stops reading when it fails, and then says why.
  child.stdin.on('error', () => undefined);

  return async (input, length) => {
    for (const handle of handles) handle.ref();
    child.stdin.write(input);
    const received: Buffer[] = [];
    for (let left = length; left > 0; left -= received.at(-1)!.length) {
      const { done, value } = await chunks.next();
      if (done) {
        onExit();
        const [complaint, [, signal]] = await ending;
        throw new Error(signal ? `a kernel ended with ${signal}` : complaint);
      }
      received.push(value);
    }
    for (const handle of handles) handle.unref();
    return Buffer.concat(received);
  };
}

/** Writes `input` to the executable, and reads `length` bytes back. */
export function exchange(path: string, input: Buffer, length: number): Promise<Buffer> {
  const { ino } = statSync(path);
  const reply = lastExchange.then(() => {
    const runner = runners.get(ino) ?? start(path, () => runners.delete(ino));
    runners.set(ino, runner);
    return runner(input, length);
  });
  lastExchange = reply.catch(() => undefined);
  return reply;
}
