import { z } from 'zod';
import type { BackendStatus } from '../backend-status.ts';
import type { CoreImageFilter } from '../filters/core-image/core-image-filter.ts';
import { takes } from './method.ts';

export type HostName = 'electron' | 'web';

export interface AppStatus {
  readonly version: string;
  readonly host: HostName;
  readonly backend: BackendStatus;
}

export const appMethods = {
  'app.status': takes(z.undefined()).returns<AppStatus>(),
  /** Core Image's filters, by category and then by title. There are none except on macOS. */
  'system.filters': takes(z.undefined()).returns<readonly CoreImageFilter[]>(),
};

export interface AppEvents {
  /** A native menu item was chosen. */
  'app.command': { readonly command: string; readonly byShortcut: boolean };
  /** The web host has gone. */
  'app.connection': { readonly connected: boolean };
}
