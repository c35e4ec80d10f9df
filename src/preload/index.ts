import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { ApiEvent } from '../core/api/index.ts';
import { BRIDGE_NAME, IPC_CHANNELS, type Transport } from '../core/api/transport.ts';

const bridge: Transport<File> = {
  host: 'electron',
  call: (name, args) => ipcRenderer.invoke(IPC_CHANNELS.call, name, args),

  listen(listener) {
    ipcRenderer.on(IPC_CHANNELS.event, (_sender, event: ApiEvent) => listener(event));
    void ipcRenderer.invoke(IPC_CHANNELS.listen);
  },

  async open(file) {
    const path = webUtils.getPathForFile(file);
    if (path) return { ok: true, value: await ipcRenderer.invoke(IPC_CHANNELS.open, path) };
    // A picture dragged from another app need not be on disk.
    const bytes = new Uint8Array(await file.arrayBuffer());
    return bridge.call('files.upload', { name: file.name, bytes });
  },
};

contextBridge.exposeInMainWorld(BRIDGE_NAME, bridge);
