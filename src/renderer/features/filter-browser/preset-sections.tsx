import { Import, Plus } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import type { Preset } from '../../../core/api/presets.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import type { Size } from '../../../core/geometry.ts';
import { suitedToPhoto } from '../../../core/editing/raw-steps.ts';
import { applyRecipe, photoDocument, photoPathOf } from '../../../core/graph/recipe.ts';
import type { Look } from '../../../core/looks/define-look.ts';
import { LOOK_GROUPS, LOOKS, type LookGroup } from '../../../core/looks/index.ts';
import { MenuItem } from '../../base/controls/menu.tsx';
import { showError } from '../../base/controls/toast-store.ts';
import { matchesQuery, search } from '../../base/search/search.ts';
import { CommandButton } from '../../state/commands/command-button.tsx';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import {
  historyBefore,
  lastMixOf,
  offerLook,
  offerPreset,
  trialOf,
  tryOffer,
} from '../../state/presets/applying.ts';
import { deletePreset, usePresets } from '../../state/presets/store.ts';
import {
  askForPresetName,
  exportPreset,
  importPresets,
  savePreset,
  Strength,
} from '../presets/index.ts';
import styles from './section.module.css';
import { Section, Tile, TileOptions, type SearchProps } from './section.tsx';

/** A preset that cannot be applied shows the bare photo, and says why when it is clicked. */
function sampleOf({ document }: Preset, path: string, size: Size): TintypeDocument {
  try {
    return suitedToPhoto(applyRecipe(document, path, size));
  } catch {
    return photoDocument(path);
  }
}

function PresetTile({ preset }: { readonly preset: Preset }): ReactNode {
  const path = useCurrentPhoto(({ history }) => photoPathOf(history.present.document));
  const size = useCurrentPhoto(({ info }) => info);
  const applied = useCurrentPhoto((photo) => trialOf(photo, 'Preset')?.id === preset.id);
  const sample = useMemo(() => path && size && sampleOf(preset, path, size), [preset, path, size]);
  if (!sample) return null;

  function apply(): void {
    try {
      tryOffer(offerPreset(preset));
    } catch (error) {
      showError(error);
    }
  }

  const tile = (
    <Tile
      title={preset.name}
      description="Takes the place of this photo’s edits, and keeps its crop."
      document={sample}
      aria-pressed={applied}
      onClick={apply}
    />
  );
  return (
    <TileOptions title={preset.name} tile={tile}>
      <MenuItem label="Rename…" onSelect={() => askForPresetName(preset)} />
      <MenuItem label="Export…" onSelect={() => exportPreset(preset)} />
      <MenuItem label="Delete" onSelect={() => deletePreset(preset).catch(showError)} />
    </TileOptions>
  );
}

export function PresetsSection({ query }: SearchProps): ReactNode {
  const presets = usePresets((state) => state.presets);
  const shown = presets.filter(({ name }) => matchesQuery(query, name));
  const actions = (
    <>
      <CommandButton command={importPresets} icon={Import} />
      <CommandButton command={savePreset} icon={Plus} />
    </>
  );
  return (
    <Section title="Presets" query={query} actions={actions}>
      {shown.map((preset) => (
        <PresetTile key={preset.id} preset={preset} />
      ))}
      {shown.length > 0 && <Strength offers={presets.map(offerPreset)} />}
      {presets.length === 0 && !query.trim() && (
        <p className={styles.hint}>Save edits that you like here, and use them on any photo.</p>
      )}
    </Section>
  );
}

const OFFERS = LOOKS.map(offerLook);

function LookTile({ look }: { readonly look: Look }): ReactNode {
  const before = useCurrentPhoto((photo) => historyBefore(photo, 'Look').present.document);
  const isLast = useCurrentPhoto(
    ({ history }) => lastMixOf(history.present.document, OFFERS)?.label === look.title,
  );
  const size = useCurrentPhoto(({ info }) => info);
  const sample = useMemo(
    () => before && size && offerLook(look).apply(before, size, 1),
    [look, before, size],
  );
  if (!sample) return null;
  return (
    <Tile
      title={look.title}
      description={look.description}
      document={sample}
      aria-pressed={isLast}
      onClick={() => tryOffer(offerLook(look))}
    />
  );
}

function LookSection({ title, looks, query }: LookGroup & SearchProps): ReactNode {
  const shown = search(
    query,
    looks.map((look) => ({ ...look, group: title })),
  );
  const holdsLast = useCurrentPhoto(({ history }) => {
    const last = lastMixOf(history.present.document, OFFERS);
    return looks.some((look) => look.title === last?.label);
  });
  return (
    <Section title={title} query={query}>
      {shown.map((look) => (
        <LookTile key={look.name} look={look} />
      ))}
      {shown.length > 0 && holdsLast && <Strength offers={OFFERS} />}
    </Section>
  );
}

export function LookSections({ query }: SearchProps): ReactNode {
  return LOOK_GROUPS.map((group) => <LookSection key={group.title} {...group} query={query} />);
}
