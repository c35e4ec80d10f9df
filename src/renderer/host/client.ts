import { BRIDGE_NAME, type Transport } from '../../core/api/transport.ts';
import { createClient, type Client } from './create-client.ts';
import { createWebTransport } from './web-transport.ts';

declare global {
  interface Window {
    readonly [BRIDGE_NAME]?: Transport<File>;
  }
}

/** The interface's one way to its host, be that Electron or the web host. */
export const host: Client = createClient(window[BRIDGE_NAME] ?? createWebTransport());
