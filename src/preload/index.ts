import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { ApiEvent } from '../core/api/index.ts';
import { BRIDGE_NAME, IPC_CHANNELS, type Bridge } from '../core/api/transport.ts';

const bridge: Bridge<File> = {
  call: (name, args) => ipcRenderer.invoke(IPC_CHANNELS.call, name, args),

  listen(listener) {
    ipcRenderer.on(IPC_CHANNELS.event, (_sender, event: ApiEvent) => listener(event));
    void ipcRenderer.invoke(IPC_CHANNELS.listen);
  },

  async openDropped(file) {
    const path = webUtils.getPathForFile(file);
    return path ? ipcRenderer.invoke(IPC_CHANNELS.openDropped, path) : undefined;
  },
};

contextBridge.exposeInMainWorld(BRIDGE_NAME, bridge);
