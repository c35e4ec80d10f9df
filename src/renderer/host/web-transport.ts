import type { ApiEvent, Result } from '../../core/api/index.ts';
import type { Reply } from '../../core/api/reply.ts';
import type { Transport } from '../../core/api/transport.ts';
import { decodeMessage, encodeMessage } from '../../core/api/wire.ts';

const GONE: Reply<never> = {
  ok: false,
  code: 'disconnected',
  message: 'Tintype has stopped running, so start it again.',
};

/** Addresses are relative, because the page's own holds the launch token. */
export function createWebTransport(): Transport {
  return {
    async call(name, args) {
      try {
        const body = new Blob(encodeMessage(args));
        const response = await fetch(`api/${name}`, { method: 'POST', body });
        if (!response.ok) return { ok: false, message: await response.text() };
        return decodeMessage(await readBody(response)) as Reply<Result<typeof name>>;
      } catch {
        return GONE;
      }
    },

    listen(listener) {
      const events = new EventSource('events');
      events.addEventListener('message', ({ data }) => listener(JSON.parse(data) as ApiEvent));
      events.addEventListener('error', () => {
        // A new launch has a new token, so there is nothing to reconnect to.
        events.close();
        listener({ name: 'app.connection', payload: { connected: false } });
      });
    },
  };
}

/**
 * Reads straight into one buffer. For a 5 MB frame in Chromium that takes about half the time of
 * `arrayBuffer()`, and a quarter of a WebSocket's. Not every browser has such a reader.
 */
async function readBody(response: Response): Promise<Uint8Array> {
  if (!response.body || !('ReadableByteStreamController' in globalThis)) {
    return new Uint8Array(await response.arrayBuffer());
  }
  const reader = response.body.getReader({ mode: 'byob' });
  let buffer = new ArrayBuffer(Number(response.headers.get('content-length')));
  for (let filled = 0; filled < buffer.byteLength;) {
    const { done, value } = await reader.read(new Uint8Array(buffer, filled));
    if (done) throw new Error('The reply was cut short');
    buffer = value.buffer;
    filled += value.length;
  }
  return new Uint8Array(buffer);
}
