import type { Preset } from '../../core/api/presets.ts';
import { TintypeError } from '../../core/errors.ts';
import { freeName } from '../../core/free-name.ts';
import type { Context, Handlers } from '../context.ts';
import { readPresets, removePreset, writePreset } from '../storage/preset-folder.ts';
import { FOLDERS } from '../storage/store-files.ts';

type Change = (folder: string, presets: readonly Preset[]) => Promise<void>;

export function presetHandlers({ grants, store }: Context): Handlers<'presets'> {
  function listAfter(change?: Change): Promise<Preset[]> {
    return store.inTurn(FOLDERS.presets, async (folder) => {
      if (change)
        await store.exclusively(async () =>
          change(folder, await readPresets(folder, () => undefined)),
        );
      const presets = await readPresets(folder, (message) => change ?? store.warn(message));
      for (const { document } of presets) grants.addFilesOf(document);
      return presets;
    });
  }

  return {
    'presets.list': () => listAfter(),

    'presets.add': ({ name, document }) =>
      listAfter((folder, presets) =>
        writePreset(folder, { ...document, name: freeName(name, namesOf(presets)) }),
      ),

    'presets.rename': ({ id, name }) =>
      listAfter((folder, presets) => {
        const others = presets.filter((other) => other.id !== id);
        const { document } = presetWith(id, presets);
        return writePreset(folder, { ...document, name: freeName(name, namesOf(others)) }, id);
      }),

    'presets.delete': ({ id }) =>
      listAfter((folder, presets) => removePreset(folder, presetWith(id, presets).id)),
  };
}

/** The page's id is used as a file name only once it has been found among those listed. */
function presetWith(id: string, presets: readonly Preset[]): Preset {
  const preset = presets.find((each) => each.id === id);
  if (preset) return preset;
  throw new TintypeError('That preset is no longer there.');
}

function namesOf(presets: readonly Preset[]): Set<string> {
  return new Set(presets.map(({ name }) => name));
}
