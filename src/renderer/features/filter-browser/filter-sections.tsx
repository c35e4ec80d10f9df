import { memo, useState, type ReactNode } from 'react';
import { MenuItem } from '../../base/controls/menu.tsx';
import { search } from '../../base/search/search.ts';
import { useEntries } from '../../state/filters/entries.ts';
import {
  startDragging,
  stopDragging,
  useDraggedEntry,
  type Entry,
} from '../../state/filters/entry.ts';
import { deleteKernel, isSaved } from '../../state/filters/saved-kernels.ts';
import { useCurrentPhoto, useSettledDocument } from '../../state/photos/store.ts';
import { addEntry } from './add-entry.ts';
import styles from './filter-browser.module.css';
import { Section, Tile, TileOptions, type SearchProps } from './section.tsx';
import { sampleOf } from './tile-document.ts';

function Zone({ entry }: { readonly entry: Entry }): ReactNode {
  const [hovering, setHovering] = useState(false);
  return (
    <div
      className={styles.dropZone}
      data-hovering={hovering}
      onDragEnter={() => setHovering(true)}
      onDragLeave={() => setHovering(false)}
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        addEntry(entry);
      }}
    />
  );
}

/** Covers the canvas while a filter is being dragged. */
export function PhotoDropZone(): ReactNode {
  const entry = useDraggedEntry((dragged) => dragged.entry);
  return entry && <Zone entry={entry} />;
}

const FilterTile = memo(({ entry }: { readonly entry: Entry }): ReactNode => {
  const document = useSettledDocument();
  const size = useCurrentPhoto(({ info }) => info);
  if (!document || !size) return null;
  const tile = (
    <Tile
      title={entry.title}
      description={entry.description}
      document={sampleOf(document, entry, size)}
      draggable
      onClick={() => addEntry(entry)}
      onDragStart={(event) => startDragging(event, entry)}
      onDragEnd={stopDragging}
    />
  );
  if (!isSaved(entry)) return tile;
  return (
    <TileOptions title={entry.title} tile={tile}>
      <MenuItem label="Delete" onSelect={() => deleteKernel(entry.title)} />
    </TileOptions>
  );
});

/** One section a category. In a search, the one with the best match comes first. */
export function FilterSections({ query }: SearchProps): ReactNode {
  const found = search(query, useEntries());
  return [...new Set(found.map(({ group }) => group))].map((title) => {
    const entries = found.filter(({ group }) => group === title);
    const isCoreImage = entries[0]?.filter.category === 'system';
    return (
      <Section key={title} title={title} query={query} startsClosed={isCoreImage}>
        {entries.map((entry) => (
          <FilterTile key={entry.key} entry={entry} />
        ))}
      </Section>
    );
  });
}
