import type { ApiEvent } from '../../../core/api/index.ts';
import {
  CHANNEL_HEADER,
  MAX_CALL_BYTES,
  type ChannelMessage,
} from '../../../core/api/preview-channel.ts';
import type { Reply } from '../../../core/api/reply.ts';
import {
  LENGTH_BYTES,
  decodeMessage,
  encodeMessage,
  joined,
  lengthIn,
} from '../../../core/api/wire.ts';
import { byteReaderOf } from './byte-reader.ts';

/** The page's end of a channel. core/api/preview-channel.ts says what one is. */
export interface Channel {
  /** Gives nothing if the channel cannot carry the call, or is lost before the reply. */
  call(name: string, args: unknown): Promise<Reply<unknown> | undefined>;
  /** Resolves when the host has gone. */
  readonly ended: Promise<void>;
}

export function openChannel(listener: (event: ApiEvent) => void): Channel {
  const waiting = new Map<number, (reply?: Reply<unknown>) => void>();
  let socket: WebSocket | undefined;
  let tickets = 0;

  function dropCalls(): void {
    socket?.close();
    for (const settle of waiting.values()) settle();
    waiting.clear();
  }

  async function receive(): Promise<void> {
    const { ok, body, headers } = await fetch('line');
    if (!ok || !body) return;
    const address = new URL(`line/${headers.get(CHANNEL_HEADER)}`, location.href);
    socket = new WebSocket(address.href.replace(/^http/, 'ws'));
    socket.addEventListener('close', dropCalls);
    const read = byteReaderOf(body);
    for (;;) {
      const message = decodeMessage(
        await read(lengthIn(await read(LENGTH_BYTES))),
      ) as ChannelMessage;
      if ('event' in message) {
        // Apart from this loop, which a fault in a listener must not end.
        queueMicrotask(() => listener(message.event));
      } else {
        waiting.get(message.ticket)?.(message.reply);
        waiting.delete(message.ticket);
      }
    }
  }

  return {
    ended: receive().then(dropCalls, dropCalls),

    async call(name, args) {
      if (socket?.readyState !== WebSocket.OPEN) return undefined;
      const ticket = tickets++;
      const bytes = joined(encodeMessage({ ticket, name, args }));
      if (bytes.length > MAX_CALL_BYTES) return undefined;
      socket.send(bytes);
      return new Promise((resolve) => waiting.set(ticket, resolve));
    },
  };
}
