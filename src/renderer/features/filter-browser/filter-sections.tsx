import { memo } from 'react';
import type { ReactNode } from 'react';
import { search } from '../../base/search/search.ts';
import { startDragging, stopDragging } from '../../state/filters/dragging.ts';
import { useEntries } from '../../state/filters/entries.ts';
import type { Entry } from '../../state/filters/entry.ts';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { useSettledDocument } from '../graph/index.ts';
import { addEntry } from './add-entry.ts';
import { WithKernelOptions } from './kernel-options.tsx';
import { sampleOf } from './tile-document.ts';
import { LibrarySection, LibraryTile, type LibrarySectionProps } from './section.tsx';

const FilterTile = memo(({ entry }: { readonly entry: Entry }): ReactNode => {
  const document = useSettledDocument();
  const size = useCurrentPhoto(({ info }) => info);
  if (!document || !size) return null;
  return (
    <WithKernelOptions entry={entry}>
      <LibraryTile
        title={entry.title}
        description={entry.description}
        document={sampleOf(document, entry, size)}
        draggable
        onClick={() => addEntry(entry)}
        onDragStart={(event) => startDragging(event, entry)}
        onDragEnd={stopDragging}
      />
    </WithKernelOptions>
  );
});

/** One section a category. In a search, the one with the best match comes first. */
export function FilterSections({ query }: LibrarySectionProps): ReactNode {
  const found = search(query, useEntries());
  return [...new Set(found.map(({ group }) => group))].map((title) => {
    const entries = found.filter(({ group }) => group === title);
    const ofSystem = entries[0]?.filter.category === 'system';
    return (
      <LibrarySection key={title} title={title} query={query} startsClosed={ofSystem}>
        {entries.map((entry) => (
          <FilterTile key={entry.key} entry={entry} />
        ))}
      </LibrarySection>
    );
  });
}
