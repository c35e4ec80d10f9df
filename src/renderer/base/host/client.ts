import { BRIDGE_NAME, type Bridge } from '../../../core/api/transport.ts';
import { createBridgeTransport } from './bridge-transport.ts';
import { createClient, type Client } from './create-client.ts';
import { createWebTransport } from './web-transport.ts';

declare global {
  interface Window {
    readonly [BRIDGE_NAME]?: Bridge<File>;
  }
}

const bridge = window[BRIDGE_NAME];

/** The interface's one way to its host, be that Electron or the web host. */
export const host: Client = createClient(
  bridge ? createBridgeTransport(bridge, window) : createWebTransport(),
);
