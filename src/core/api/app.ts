import { z } from 'zod';
import type { BackendStatus } from '../backend-status.ts';
import { takes } from './method.ts';

export type HostName = 'electron' | 'web';

export interface AppStatus {
  readonly version: string;
  readonly host: HostName;
  readonly backend: BackendStatus;
}

export type MenuCommand =
  | 'open'
  | 'export'
  | 'undo'
  | 'redo'
  | 'zoom-in'
  | 'zoom-out'
  | 'zoom-fit'
  | 'zoom-actual'
  | 'capture-frame'
  | 'capture-frames';

export const appMethods = {
  'app.status': takes(z.undefined()).returns<AppStatus>(),
};

export interface AppEvents {
  /** A native menu item was chosen. */
  'app.command': { readonly command: MenuCommand };
  /** The web host has gone. */
  'app.connection': { readonly connected: boolean };
}
