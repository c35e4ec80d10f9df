import { Search, X } from 'lucide-react';
import { useMemo, useRef, useState } from 'react';
import type { KeyboardEvent, ReactNode, SyntheticEvent } from 'react';
import { contributions } from '../feature.ts';
import { FilterSections } from './filter-sections.tsx';
import styles from './library.module.css';
import { search } from './search.ts';
import { SectionMenu } from './section-menu.tsx';

export const SEARCH_FIELD_ID = 'library-search';

const HINT = 'Click to add a look or a filter, or drag a filter onto the graph.';

/** The one whose title matches best, in whichever section. */
function bestTileIn(list: HTMLElement | null, query: string): HTMLElement | undefined {
  const tiles = [...(list?.querySelectorAll<HTMLElement>('button:has(img)') ?? [])];
  const titled = tiles.map((tile) => ({ tile, title: tile.textContent, group: '' }));
  return search(query, titled)[0]?.tile ?? tiles[0];
}

export function LibraryPanel(): ReactNode {
  const [query, setQuery] = useState('');
  const [description, setDescription] = useState<string | null>();
  const list = useRef<HTMLDivElement>(null);

  const sections = useMemo(
    () => (
      <>
        {contributions('librarySections').map((Section, index) => (
          <Section key={index} query={query} />
        ))}
        <FilterSections query={query} />
      </>
    ),
    [query],
  );

  function changeQuery(text: string): void {
    setQuery(text);
    list.current?.scrollTo({ top: 0 });
  }

  function describe({ target }: SyntheticEvent): void {
    const tile = target instanceof Element ? target.closest('[aria-description]') : null;
    if (tile) setDescription(tile.getAttribute('aria-description'));
  }

  function onKeyDown({ key, nativeEvent }: KeyboardEvent): void {
    if (nativeEvent.isComposing) return;
    if (key === 'Escape') changeQuery('');
    if (key === 'Enter' && query.trim()) bestTileIn(list.current, query)?.click();
  }

  return (
    <>
      <div className={styles.top}>
        <div className={styles.search}>
          <Search />
          <input
            id={SEARCH_FIELD_ID}
            type="search"
            aria-label="Search the library"
            placeholder="Search the library"
            spellCheck={false}
            autoComplete="off"
            value={query}
            onChange={(event) => changeQuery(event.target.value)}
            onKeyDown={onKeyDown}
          />
          {query && (
            <button type="button" aria-label="Clear the search" onClick={() => changeQuery('')}>
              <X />
            </button>
          )}
        </div>
        <SectionMenu list={list} />
      </div>
      <div
        ref={list}
        className={styles.list}
        onPointerOver={describe}
        onFocus={describe}
        onPointerLeave={() => setDescription(null)}
      >
        {sections}
        <p className={styles.nothing}>Nothing in the library matches.</p>
      </div>
      <div className={styles.foot}>
        <p>{description ?? HINT}</p>
      </div>
    </>
  );
}
