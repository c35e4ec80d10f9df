import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer, type WebSocket } from 'ws';
import {
  CHANNEL_HEADER,
  MAX_CALL_BYTES,
  channelCall,
  type ChannelMessage,
} from '../core/api/preview-channel.ts';
import { decodeMessage, encodeMessage, withLength } from '../core/api/wire.ts';
import { recycleFrame } from '../engine/render/frame-samples.ts';
import type { Service } from '../service/index.ts';
import type { Outbox } from '../service/outbox.ts';
import { SECURITY_HEADERS } from '../service/page-files.ts';
import { HttpError } from './authorize.ts';

/** The host's end of each page's channel. core/api/preview-channel.ts says what one is. */
export class PreviewChannels {
  readonly #service: Pick<Service, 'call'>;
  readonly #outbox: Outbox;
  readonly #streams = new Map<string, ServerResponse>();
  readonly #sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_CALL_BYTES });

  constructor(service: Pick<Service, 'call'>, outbox: Outbox) {
    this.#service = service;
    this.#outbox = outbox;
  }

  open(stream: ServerResponse): void {
    const id = randomUUID();
    const headers = { 'content-type': 'application/octet-stream', [CHANNEL_HEADER]: id };
    stream.writeHead(200, { ...SECURITY_HEADERS, ...headers }).flushHeaders();
    this.#streams.set(id, stream);
    const stop = this.#outbox.listen((event) => send(stream, { event }));
    stream.on('close', () => {
      stop();
      this.#streams.delete(id);
    });
  }

  /** Takes a request for a WebSocket, whose calls are then answered on the stream `id`. */
  join(id: string, request: IncomingMessage, connection: Duplex, head: Buffer): void {
    const stream = this.#streams.get(id);
    if (!stream) throw new HttpError(404, 'There is nothing at that address.');
    this.#sockets.handleUpgrade(request, connection, head, (socket) => {
      stream.on('close', () => socket.terminate());
      socket.on('error', () => socket.terminate());
      socket.on('message', (bytes: Buffer) => void this.#answer(bytes, socket, stream));
    });
  }

  async #answer(bytes: Buffer, socket: WebSocket, stream: ServerResponse): Promise<void> {
    try {
      const { ticket, name, args } = channelCall.parse(decodeMessage(bytes));
      send(stream, { ticket, reply: await this.#service.call(name, args) });
    } catch {
      socket.terminate();
    }
  }
}

function send(stream: ServerResponse, message: ChannelMessage): void {
  if (stream.destroyed) return;
  stream.cork();
  for (const piece of withLength(encodeMessage(message))) {
    stream.write(piece, () => recycleFrame(piece));
  }
  stream.uncork();
}
