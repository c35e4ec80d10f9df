import { z } from 'zod';
import type { BackendStatus } from '../backend-status.ts';
import { takes } from './method.ts';

export type HostName = 'electron' | 'web';

export interface AppStatus {
  readonly version: string;
  readonly host: HostName;
  readonly backend: BackendStatus;
}

export const appMethods = {
  'app.status': takes(z.undefined()).returns<AppStatus>(),
};

export interface AppEvents {
  /** A native menu item was chosen. */
  'app.command': { readonly command: string; readonly byShortcut: boolean };
  /** The web host has gone. */
  'app.connection': { readonly connected: boolean };
}
