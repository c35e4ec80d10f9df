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
        const reply = decodeMessage(new Uint8Array(await response.arrayBuffer()));
        return reply as Reply<Result<typeof name>>;
      } catch {
        return GONE;
      }
    },

    listen(listener) {
      const events = new EventSource('events');
      events.addEventListener('message', ({ data }) => listener(JSON.parse(data) as ApiEvent));
      events.addEventListener('error', () => {
        events.close();
        listener({ name: 'app.connection', payload: { connected: false } });
      });
    },
  };
}
