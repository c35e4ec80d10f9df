import { create } from 'zustand';
import type { Args } from '../../../core/api/index.ts';
import { clipOptionsSchema } from '../../../core/clip.ts';
import type { ClipFormatName } from '../../../core/clip.ts';
import { DEFAULT_QUALITY } from '../../../core/export-options.ts';
import { remembered } from '../../base/storage/remembered.ts';
import { DEFAULT_SETTINGS, settingsSchema } from './settings.ts';
import type { ExportSettings } from './settings.ts';

export type ExportJob = Omit<Args<'export.picture'>, 'job'>;
export type ClipJob = Omit<Args<'export.clip'>, 'job'>;

export const useExportSettings = remembered<ExportSettings>(
  'export',
  settingsSchema,
  DEFAULT_SETTINGS,
);

/** A clip shares its size and metadata settings with pictures. */
export const useClipSettings = remembered<{ format: ClipFormatName; quality: number }>(
  'clip-export',
  clipOptionsSchema.pick({ format: true, quality: true }),
  { format: 'mp4', quality: DEFAULT_QUALITY },
);

interface ExportDialogs {
  /** Whether the settings are showing. */
  readonly open: boolean;
  /** An export that is waiting for leave to replace a file. */
  readonly blocked?: { readonly name: string; readonly replace: () => Promise<void> };
}

export const useExportDialogs = create<ExportDialogs>(() => ({ open: false }));

export function closeExportDialogs(): void {
  useExportDialogs.setState({ open: false }, true);
}
