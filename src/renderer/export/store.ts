import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import type { Args } from '../../core/api/index.ts';
import { DEFAULT_SETTINGS } from './settings.ts';
import type { ExportSettings } from './settings.ts';

export type ExportJob = Omit<Args<'export.picture'>, 'job'>;

export const useExportSettings = create<ExportSettings>()(
  persist(() => DEFAULT_SETTINGS, { name: 'export', version: 1 }),
);

interface ExportDialogs {
  /** Whether the settings are showing. */
  readonly open: boolean;
  /** An export that is waiting for leave to replace a file. */
  readonly blocked?: ExportJob;
}

export const useExportDialogs = create<ExportDialogs>(() => ({ open: false }));

export function closeExportDialogs(): void {
  useExportDialogs.setState({ open: false }, true);
}
