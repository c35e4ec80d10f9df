import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { unwrap, type Reply } from '../../src/core/api/reply.ts';
import { decodeMessage, encodeMessage } from '../../src/core/api/wire.ts';

const COMMAND = fileURLToPath(new URL('../../bin/tintype.js', import.meta.url));

export interface WebHost {
  readonly url: string;
  /** As a program of the user's would make it. */
  call(name: string, args?: unknown): Promise<unknown>;
  stop(): Promise<void>;
  /** Ends it with no time to tidy up. */
  crash(): Promise<void>;
}

/** The built web host, on the data folder of the corpus in `folder`. */
export async function startWebHost(folder: string, files: string[] = []): Promise<WebHost> {
  const flags = ['--web', '--no-open', '--port', '0'];
  const folders = {
    TINTYPE_DATA_DIR: join(folder, 'data'),
    TINTYPE_EXPORT_DIR: join(folder, 'saved'),
  };
  const child = spawn(process.execPath, [COMMAND, ...flags, '--', ...files], {
    env: { ...process.env, ...folders },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  for await (const url of createInterface(child.stdout)) {
    return {
      url,
      async call(name, args) {
        const request = {
          method: 'POST',
          body: new Blob(encodeMessage(args)),
          headers: { origin: new URL(url).origin },
        };
        const response = await fetch(`${url}api/${name}`, request);
        return unwrap(
          decodeMessage(new Uint8Array(await response.arrayBuffer())) as Reply<unknown>,
        );
      },
      async stop() {
        if (child.kill()) await once(child, 'exit');
      },
      async crash() {
        if (child.kill('SIGKILL')) await once(child, 'exit');
      },
    };
  }
  throw new Error('The web host stopped before it printed its address.');
}
