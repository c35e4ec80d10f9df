import { useMemo } from 'react';
import type { Preset } from '../../../core/api/presets.ts';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { LOOK_GROUPS } from '../../../core/looks/index.ts';
import type { Searchable } from '../../base/search/search.ts';
import { runCommand } from '../../state/commands/command.ts';
import { useEntries } from '../../state/filters/entries.ts';
import type { Entry } from '../../state/filters/entry.ts';
import { useSettledDocument } from '../../state/photos/store.ts';
import { offerLook, offerPreset, tryOffer } from '../../state/presets/applying.ts';
import { usePresets } from '../../state/presets/store.ts';
import { addEntry } from './add-entry.ts';
import { revealSlider, slidersOf } from './sliders.ts';

/** Something for the photo that the palette and the filter browser can both find. */
export interface SearchResult extends Searchable {
  readonly kind: 'Slider' | 'Filter' | 'Mask' | 'Look' | 'Preset';
  readonly run: () => void;
}

/** Of equal matches, the one that changes least comes first. */
export function searchResultsFor(
  document: TintypeDocument,
  entries: readonly Entry[],
  presets: readonly Preset[],
): SearchResult[] {
  return [
    ...slidersOf(document).map((slider): SearchResult => ({
      kind: 'Slider',
      title: slider.title,
      group: slider.group,
      run: () => revealSlider(slider),
    })),
    ...entries.map((entry): SearchResult => ({
      kind: entry.filter.output === 'mask' ? 'Mask' : 'Filter',
      title: entry.title,
      label: `Add ${entry.title}`,
      group: entry.group,
      description: entry.description,
      run: () => addEntry(entry),
    })),
    ...LOOK_GROUPS.flatMap(({ title: group, looks }) =>
      looks.map((look): SearchResult => ({
        kind: 'Look',
        title: look.title,
        group,
        description: look.description,
        run: () => tryOffer(offerLook(look)),
      })),
    ),
    ...presets.map((preset): SearchResult => ({
      kind: 'Preset',
      title: preset.name,
      group: '',
      run: () => tryOffer(offerPreset(preset)),
    })),
  ];
}

export function useSearchResults(): readonly SearchResult[] {
  const document = useSettledDocument();
  const entries = useEntries();
  const presets = usePresets((state) => state.presets);
  return useMemo(
    () => (document ? searchResultsFor(document, entries, presets) : []),
    [document, entries, presets],
  );
}

/** As a command, which ends any drag first and reports a failure. */
export function chooseResult({ title, run }: SearchResult): Promise<void> {
  return runCommand({ id: 'finding', title, menu: 'Adjust', run });
}
