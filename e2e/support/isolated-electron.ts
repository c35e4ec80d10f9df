// Bundled and run in an isolated world of the page, ahead of the built preload. It is the preload's
// `electron`: IPC leads to the web host, and the bridge copies whatever crosses it, as Electron's does.

import { IPC_CHANNELS } from '../../src/core/api/transport.ts';
import { createWebTransport } from '../../src/renderer/base/host/web-transport.ts';

const host = createWebTransport();
const listeners: ((sender: unknown, event: unknown) => void)[] = [];

/** For the test to read and set. */
export const probe = {
  /** The name of every call. */
  calls: [] as string[],
  /** The pixels of every preview that the preload has been given. */
  frames: [] as Uint8Array[],
  /** How many of them it sent through the bridge. */
  bridged: 0,
  /** Calls wait for this. */
  gate: Promise.resolve(),
};

export const ipcRenderer = {
  on: (_channel: string, listener: (typeof listeners)[number]) => listeners.push(listener),

  async invoke(channel: string, name: never, args: never) {
    if (channel === IPC_CHANNELS.listen)
      return host.listen((event) => listeners.forEach((listener) => listener({}, event)));
    probe.calls.push(name);
    await probe.gate;
    const reply = structuredClone(await host.call(name, args));
    if (name === 'preview.render' && reply.ok) probe.frames.push(reply.value['pixels']);
    return reply;
  },
};

export const webUtils = { getPathForFile: () => '' };

/** Chromium clones an event's `detail` from one world to another. */
function send(type: string, detail: unknown): void {
  dispatchEvent(new CustomEvent(type, { detail }));
}

export const contextBridge = {
  exposeInMainWorld(_name: string, api: Record<string, (...args: unknown[]) => unknown>) {
    addEventListener('bridge call', async (event) => {
      const { id, key, args } = (event as CustomEvent).detail;
      const callback = (value: unknown) => send(`bridge callback ${id}`, value);
      const result = await api[key](...(key === 'listen' ? [callback] : args));
      if (probe.frames.includes(result?.value?.pixels)) probe.bridged++;
      send(`bridge result ${id}`, result);
    });
    const members = Object.entries(api).map(([key, value]) => [
      key,
      typeof value === 'function' ? null : value,
    ]);
    addEventListener('bridge wanted', () => send('bridge members', members));
  },
};
