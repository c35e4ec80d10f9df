import type { Args } from '../../../core/api/index.ts';
import type { Bridge, PostedPreview, Transport } from '../../../core/api/transport.ts';

/** The way to Electron's main process, through the preload of `page`. */
export function createBridgeTransport(bridge: Bridge<File>, page: Window): Transport<File> {
  const waiting = new Map<number, (reply: never) => void>();
  let lastId = 0;

  page.addEventListener('message', ({ source, data }: MessageEvent<PostedPreview | undefined>) => {
    // Any frame can post to a window, but only the preload and the page itself post as it.
    if (source !== page || data?.previewId === undefined) return;
    waiting.get(data.previewId)?.(data.reply as never);
    waiting.delete(data.previewId);
  });

  return {
    ...bridge,
    call(name, args) {
      if (name !== 'preview.render') return bridge.call(name, args);
      return new Promise((resolve) => {
        waiting.set(++lastId, resolve);
        bridge.postPreview(lastId, args as Args<'preview.render'>);
      });
    },
  };
}
