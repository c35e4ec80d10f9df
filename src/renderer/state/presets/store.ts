import { create } from 'zustand';
import { MAX_PRESET_NAME, type Preset } from '../../../core/api/presets.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { presetNameOf } from '../../../core/editing/preset.ts';
import { TintypeError } from '../../../core/errors.ts';
import { fileNameOf } from '../../../core/file-names.ts';
import { showError, showToast, showUndoable } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';

export const usePresets = create<{ readonly presets: readonly Preset[] }>(() => ({ presets: [] }));

function show(presets: readonly Preset[]): void {
  usePresets.setState({ presets });
}

export function loadPresets(): void {
  host.call('presets.list').then(show, showError);
}

export async function addPreset(name: string, document: TintypeDocument): Promise<void> {
  show(await host.call('presets.add', { name: name.slice(0, MAX_PRESET_NAME), document }));
}

export async function importPreset(document: TintypeDocument, fileName: string): Promise<void> {
  const [missing] = await host.call('files.missing', { document });
  if (missing) {
    const needed = fileNameOf(missing);
    throw new TintypeError(
      `Cannot import "${fileName}": it needs "${needed}", so open the two together.`,
    );
  }
  const name = presetNameOf(document, fileName);
  await addPreset(name, document);
  showToast({ kind: 'success', message: `Added “${name}” to your presets.` });
}

export async function renamePreset({ id }: Preset, name: string): Promise<void> {
  show(await host.call('presets.rename', { id, name: name.slice(0, MAX_PRESET_NAME) }));
}

export async function deletePreset({ id, name, document }: Preset): Promise<void> {
  show(await host.call('presets.delete', { id }));
  showUndoable(`Deleted “${name}”.`, () => addPreset(name, document), id);
}
