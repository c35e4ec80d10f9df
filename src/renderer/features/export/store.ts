import { create } from 'zustand';
import type { Args } from '../../../core/api/index.ts';
import { clipOptionsSchema, type ClipFormatName } from '../../../core/clip.ts';
import { DEFAULT_QUALITY } from '../../../core/export-options.ts';
import { remembered } from '../../base/storage/remembered.ts';
import { DEFAULT_SETTINGS, settingsSchema, type ExportSettings } from './settings.ts';

export type ExportJob = Omit<Args<'export.picture'>, 'job'>;
export type ClipJob = Omit<Args<'export.clip'>, 'job'>;

export const useExportSettings = remembered<ExportSettings>(
  'export',
  settingsSchema,
  DEFAULT_SETTINGS,
);

interface ClipSettings {
  readonly format: ClipFormatName;
  readonly quality: number;
}

/** A clip shares its size and metadata settings with pictures. */
export const useClipSettings = remembered<ClipSettings>(
  'clip-export',
  clipOptionsSchema.pick({ format: true, quality: true }),
  { format: 'mp4', quality: DEFAULT_QUALITY },
);

export function changeSettings(change: Partial<ExportSettings>): void {
  useExportSettings.setState(change);
}

export function changeClipSettings(change: Partial<ClipSettings>): void {
  useClipSettings.setState(change);
}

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

export function openExportDialog(): void {
  useExportDialogs.setState({ open: true });
}

export function askToReplace(name: string, replace: () => Promise<void>): void {
  useExportDialogs.setState({ blocked: { name, replace } });
}
