import { MAX_UPLOAD_BYTES } from '../../../core/api/files.ts';
import { HOST_GONE, type Reply } from '../../../core/api/reply.ts';
import type { Transport } from '../../../core/api/transport.ts';
import { decodeMessage, encodeMessage, joined, sizeOf } from '../../../core/api/wire.ts';
import { openChannel, type Channel } from './web-channel.ts';

const GONE: Reply<never> = {
  ok: false,
  code: 'disconnected',
  message: HOST_GONE,
};

/** Browsers refuse more than 64 KiB at a time of requests that go on after their page has closed. */
const MAX_LASTING_BYTES = 48_000;

/** Addresses are relative, because the page's own holds the launch token. */
export function createWebTransport(): Transport<File> {
  let channel: Channel | undefined;
  let lastingBytes = 0;
  let streamEnded = false;
  let lastCallFailed = false;

  return {
    host: 'web',

    async call(name, args) {
      // Whatever answers on this port now is a later launch, which would refuse us.
      if (streamEnded && lastCallFailed) return GONE;
      // A preview changes nothing, so one that the channel loses can be asked for again.
      const quick = name === 'preview.render' && (await channel?.call(name, args));
      if (quick) return quick as Reply<never>;
      const pieces = encodeMessage(args);
      const size = sizeOf(pieces);
      const lasts =
        /^(edits|session|settings)\./.test(name) && lastingBytes + size < MAX_LASTING_BYTES;
      if (lasts) lastingBytes += size;
      const reply = await post<never>(`api/${name}`, bodyOf(pieces), lasts);
      if (lasts) lastingBytes -= size;
      lastCallFailed = reply === GONE;
      return reply;
    },

    async open(file) {
      if (file.size > MAX_UPLOAD_BYTES) {
        return {
          ok: false,
          message: 'it is over 1 GB, so open it from the command line instead.',
        };
      }
      // Found out here, since a request that cannot read its body looks like a host that has gone.
      if (!(await isReadable(file)))
        return { ok: false, message: 'it is a folder, or cannot be read.' };
      // As the whole body, it streams from the disk and the page never holds it.
      return post(`upload/${encodeURIComponent(file.name)}`, file);
    },

    listen(listener) {
      channel = openChannel(listener);
      // A new launch has a new token, so there is nothing to reconnect to.
      void channel.ended.then(() => {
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
    return decodeMessage(new Uint8Array(await response.arrayBuffer())) as Reply<Value>;
  } catch {
    return GONE;
  }
}

/** A `Blob` takes a trip through the browser's main process first, which only a large body repays. */
function bodyOf(pieces: Uint8Array<ArrayBuffer>[]): BodyInit {
  return sizeOf(pieces) > 1e6 ? new Blob(pieces) : joined(pieces);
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
