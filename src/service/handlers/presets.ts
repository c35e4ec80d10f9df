import type { Preset } from '../../core/api/presets.ts';
import { TintypeError } from '../../core/errors.ts';
import type { Context, Handlers } from '../context.ts';
import { readPresets, removePreset, writePreset } from '../storage/preset-folder.ts';

type Change = (folder: string, presets: readonly Preset[]) => Promise<void>;

export function presetHandlers({ grants, store }: Context): Handlers<'presets'> {
  function listAfter(change?: Change): Promise<Preset[]> {
    return store.inTurn('presets', async (folder) => {
      await change?.(folder, await readPresets(folder, () => undefined));
      const presets = await readPresets(folder, (message) => change ?? store.warn(message));
      for (const { document } of presets) grants.addFilesOf(document);
      return presets;
    });
  }

  return {
    'presets.list': () => listAfter(),

    'presets.add'({ name, document }) {
      grants.check(document);
      return listAfter((folder, presets) =>
        writePreset(folder, { ...document, name: freeName(name, presets) }),
      );
    },

    'presets.rename': ({ id, name }) =>
      listAfter((folder, presets) => {
        const others = presets.filter((other) => other.id !== id);
        const { document } = presetWith(id, presets);
        return writePreset(folder, { ...document, name: freeName(name, others) }, id);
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

function freeName(wanted: string, presets: readonly Preset[]): string {
  const taken = new Set(presets.map(({ name }) => name));
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted} ${count}`;
  return name;
}
