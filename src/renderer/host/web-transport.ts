import { MAX_UPLOAD_BYTES } from '../../core/api/files.ts';
import type { ApiEvent } from '../../core/api/index.ts';
import type { Reply } from '../../core/api/reply.ts';
import type { Transport } from '../../core/api/transport.ts';
import { decodeMessage, encodeMessage } from '../../core/api/wire.ts';

const GONE: Reply<never> = {
  ok: false,
  code: 'disconnected',
  message: 'Tintype has stopped running, so start it again.',
};

/** Browsers refuse more than 64 KiB at a time of requests that go on after their page has closed. */
const MAX_LASTING_BYTES = 48_000;

/** Addresses are relative, because the page's own holds the launch token. */
export function createWebTransport(): Transport<File> {
  let lastingBytes = 0;
  let streamEnded = false;
  let lastCallFailed = false;

  return {
    host: 'web',

    async call(name, args) {
      // Whatever answers on this port now is a later launch, which would refuse us.
      if (streamEnded && lastCallFailed) return GONE;
      const pieces = encodeMessage(args);
      const size = sizeOf(pieces);
      const lasts = /^(session|settings)\./.test(name) && lastingBytes + size < MAX_LASTING_BYTES;
      if (lasts) lastingBytes += size;
      const reply = await post<never>(`api/${name}`, joined(pieces), lasts);
      if (lasts) lastingBytes -= size;
      lastCallFailed = reply === GONE;
      return reply;
    },

    async open(file) {
      if (file.size > MAX_UPLOAD_BYTES) {
        return { ok: false, message: 'it is over 1 GB, so open it from the command line instead.' };
      }
      // Found out here, since a request that cannot read its body looks like a host that has gone.
      if (!(await isReadable(file)))
        return { ok: false, message: 'it is a folder, or cannot be read.' };
      // As the whole body, it streams from the disk and the page never holds it.
      return post(`upload/${encodeURIComponent(file.name)}`, file);
    },

    listen(listener) {
      const events = new EventSource('events');
      events.addEventListener('message', ({ data }) => listener(JSON.parse(data) as ApiEvent));
      events.addEventListener('error', () => {
        // A new launch has a new token, so there is nothing to reconnect to.
        events.close();
        streamEnded = true;
        listener({ name: 'app.connection', payload: { connected: false } });
      });
    },
  };
}

async function post<Value>(
  address: string,
  body: BodyInit,
  keepalive = false,
): Promise<Reply<Value>> {
  try {
    const response = await fetch(address, { method: 'POST', body, keepalive });
    if (!response.ok) return { ok: false, message: await response.text() };
    return decodeMessage(await readBody(response)) as Reply<Value>;
  } catch {
    return GONE;
  }
}

function sizeOf(pieces: readonly Uint8Array[]): number {
  return pieces.reduce((sum, { length }) => sum + length, 0);
}

/** A `Blob` takes a trip through the browser's main process first, which only a large body repays. */
function joined(pieces: Uint8Array<ArrayBuffer>[]): BodyInit {
  const size = sizeOf(pieces);
  if (size > 1e6) return new Blob(pieces);
  const whole = new Uint8Array(size);
  let filled = 0;
  for (const piece of pieces) {
    whole.set(piece, filled);
    filled += piece.length;
  }
  return whole;
}

function isReadable(file: File): Promise<boolean> {
  return file
    .slice(0, 1)
    .arrayBuffer()
    .then(
      () => true,
      () => false,
    );
}

/**
 * Reads straight into one buffer. For a 5 MB frame in Chromium that takes a third less time than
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
