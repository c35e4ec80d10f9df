import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { MAX_CAPTURE_BYTES } from '../core/api/capture.ts';
import { MAX_UPLOAD_BYTES } from '../core/api/files.ts';
import { MAX_CALL_BYTES } from '../core/api/preview-channel.ts';
import { decodeMessage, encodeMessage, sizeOf } from '../core/api/wire.ts';
import { recycleFrame } from '../engine/render/frame-samples.ts';
import type { Service } from '../service/index.ts';
import type { Outbox } from '../service/outbox.ts';
import { readPageFile, SECURITY_HEADERS } from '../service/page-files.ts';
import { authorize, HttpError } from './authorize.ts';
import type { PreviewChannels } from './preview-channels.ts';

export interface Site {
  readonly token: string;
  readonly service: Pick<Service, 'call'>;
  readonly outbox: Outbox;
  readonly channels: PreviewChannels;
  readonly pageFolder: string;
}

export async function respond(
  site: Site,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  try {
    await route(site, request, response);
  } catch (error) {
    const { status, message } =
      error instanceof HttpError
        ? error
        : new HttpError(400, 'Tintype could not read the request.');
    // Closing the connection spares us the rest of a refused body.
    const headers = { 'content-type': 'text/plain; charset=utf-8', connection: 'close' };
    response.writeHead(status, { ...SECURITY_HEADERS, ...headers }).end(message);
  }
}

/** The only WebSocket is a preview channel's. */
export function upgrade(
  site: Site,
  request: IncomingMessage,
  connection: Duplex,
  head: Buffer,
): void {
  connection.on('error', () => connection.destroy());
  try {
    const [, id = ''] = /^line\/(.*)/.exec(authorize(request, site.token)) ?? [];
    site.channels.join(id, request, connection, head);
  } catch (error) {
    const status = error instanceof HttpError ? error.status : 400;
    connection.end(`HTTP/1.1 ${status} Refused\r\nconnection: close\r\n\r\n`, () =>
      connection.destroy(),
    );
  }
}

async function route(
  site: Site,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  // Browsers ask for this unprompted, without the token, and log a refusal as an error.
  if (request.url === '/favicon.ico') return void response.writeHead(204).end();

  const path = authorize(request, site.token);
  const [, kind, name = ''] = /^(\w+)\/(.*)/.exec(path) ?? [];
  if (request.method === 'POST' && kind === 'api') {
    const limit = name === 'capture.save' ? MAX_CAPTURE_BYTES : MAX_CALL_BYTES;
    const args = decodeMessage(await readBody(request, limit));
    return sendMessage(response, await site.service.call(name, args));
  }
  if (request.method === 'POST' && kind === 'upload') {
    const args = {
      name: decodeURIComponent(name),
      bytes: await readBody(request, MAX_UPLOAD_BYTES),
    };
    return sendMessage(response, await site.service.call('files.upload', args));
  }
  if (request.method !== 'GET') throw new HttpError(405, 'That method is not allowed here.');
  if (path === 'line') return site.channels.open(response);
  if (path === 'events') return streamEvents(response, site.outbox);

  const file = await readPageFile(site.pageFolder, path);
  if (!file) throw new HttpError(404, 'There is nothing at that address.');
  response.writeHead(200, file.headers).end(file.body);
}

async function readBody(request: IncomingMessage, limit: number): Promise<Uint8Array> {
  const length = Number(request.headers['content-length']);
  if (Number.isNaN(length)) throw new HttpError(411, 'A request must state its length.');
  if (length > limit) throw new HttpError(413, 'The request is too large.');

  // Node holds a body to its stated length, and throws if the connection ends short of it.
  const body = Buffer.allocUnsafe(length);
  let filled = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) filled += chunk.copy(body, filled);
  return body;
}

function sendMessage(response: ServerResponse, message: unknown): void {
  const pieces = encodeMessage(message);
  response.writeHead(200, {
    ...SECURITY_HEADERS,
    'content-type': 'application/octet-stream',
    'content-length': sizeOf(pieces),
  });
  for (const piece of pieces) response.write(piece);
  response.end(() => pieces.forEach(recycleFrame));
}

/** For programs that want the events alone, as server-sent events. */
function streamEvents(response: ServerResponse, outbox: Outbox): void {
  response.writeHead(200, { ...SECURITY_HEADERS, 'content-type': 'text/event-stream' });
  response.flushHeaders();
  const stop = outbox.listen((event) => response.write(`data: ${JSON.stringify(event)}\n\n`));
  response.on('close', stop);
}
