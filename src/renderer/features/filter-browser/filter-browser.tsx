import { Search, X } from 'lucide-react';
import { Fragment, useMemo, useRef, useState } from 'react';
import type { KeyboardEvent, ReactNode, SyntheticEvent } from 'react';
import { search } from '../../base/search/search.ts';
import styles from './filter-browser.module.css';
import { FilterSections } from './filter-sections.tsx';
import { LooksSection } from './looks-section.tsx';
import { PresetsSection } from './presets-section.tsx';
import { chooseFinding, useFindings, type Finding } from './search-results.ts';
import { SectionMenu } from './section-menu.tsx';
import { SliderSection } from './slider-section.tsx';

export const SEARCH_FIELD_ID = 'library-search';

const HINT = 'Click to add a look or a filter, or drag a filter onto the graph.';

const VERBS: Readonly<Record<Finding['kind'], string>> = {
  Slider: 'goes to',
  Filter: 'adds',
  Mask: 'adds',
  Look: 'applies',
  Preset: 'applies',
};

export function LibraryPanel(): ReactNode {
  const [query, setQuery] = useState('');
  const [description, setDescription] = useState<string | null>();
  const list = useRef<HTMLDivElement>(null);
  const findings = useFindings();
  const found = useMemo(() => (query.trim() ? search(query, findings) : []), [query, findings]);
  const [best] = found;
  const hint = best ? `Return ${VERBS[best.kind]} ${best.title}.` : HINT;

  const looks = useMemo(
    () => (
      <>
        <PresetsSection query={query} />
        <LooksSection query={query} />
      </>
    ),
    [query],
  );
  const filters = useMemo(() => <FilterSections query={query} />, [query]);
  const groups = [
    { kinds: ['Slider'], content: <SliderSection query={query} found={found} /> },
    { kinds: ['Look', 'Preset'], content: looks },
    { kinds: ['Filter', 'Mask'], content: filters },
  ];
  const placeOf = ({ kinds }: (typeof groups)[number]): number =>
    found.findIndex(({ kind }) => kinds.includes(kind));
  // In a search, the best match is at the top.
  const sections = groups
    .toSorted((a, b) => placeOf(a) - placeOf(b))
    .map(({ kinds, content }) => <Fragment key={kinds[0]}>{content}</Fragment>);

  function changeQuery(text: string): void {
    setQuery(text);
    setDescription(null);
    list.current?.scrollTo({ top: 0 });
  }

  function describe({ target }: SyntheticEvent): void {
    const tile = target instanceof Element ? target.closest('[aria-description]') : null;
    if (tile) setDescription(tile.getAttribute('aria-description'));
  }

  function onKeyDown({ key, nativeEvent }: KeyboardEvent): void {
    if (nativeEvent.isComposing) return;
    if (key === 'Escape') changeQuery('');
    if (key === 'Enter' && best) void chooseFinding(best);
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
        <p>{description ?? hint}</p>
      </div>
    </>
  );
}
