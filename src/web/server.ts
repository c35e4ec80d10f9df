import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { TintypeError } from '../core/errors.ts';
import { systemCodeOf } from '../engine/files/file-error.ts';
import { PreviewChannels } from './preview-channels.ts';
import { respond, upgrade, type Site } from './routes.ts';

const LOOPBACK = '127.0.0.1';

/** Browsers keep a page's zoom and permissions by port, so the same one is tried each time. */
const USUAL_PORT = 18510;

const REFUSALS: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EADDRINUSE: 'another program is using it',
};

export interface RunningServer {
  /** The page's address, with this launch's token in it. */
  readonly url: string;
  close(): Promise<void>;
}

export async function serve(
  parts: Omit<Site, 'token' | 'channels'>,
  port?: number,
): Promise<RunningServer> {
  const token = randomBytes(16).toString('hex');
  const site = { ...parts, token, channels: new PreviewChannels(parts.service, parts.outbox) };
  const server = createServer((request, response) => respond(site, request, response));
  server.on('upgrade', (request, connection, head) => upgrade(site, request, connection, head));

  if (port === undefined) await listen(server, USUAL_PORT).catch(() => listen(server, 0));
  else await listen(server, port);

  const bound = server.address() as AddressInfo;
  return {
    url: `http://${bound.address}:${bound.port}/${token}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const reason = REFUSALS[systemCodeOf(error) ?? ''] ?? 'the system refused';
    throw new TintypeError(`Cannot listen on port ${port}: ${reason}.`);
  }
}
