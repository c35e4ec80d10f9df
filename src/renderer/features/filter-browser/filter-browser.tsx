import { ListTree, Search, SlidersHorizontal, X } from 'lucide-react';
import {
  Fragment,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
  type SyntheticEvent,
} from 'react';
import { IconButton } from '../../base/controls/button.tsx';
import { Menu, MenuItem } from '../../base/controls/menu.tsx';
import { search } from '../../base/search/search.ts';
import styles from './filter-browser.module.css';
import { FilterSections } from './filter-sections.tsx';
import { LookSections, PresetsSection } from './preset-sections.tsx';
import { chooseResult, useSearchResults, type SearchResult } from './search-results.ts';
import { Section, setSectionOpen } from './section.tsx';

interface SectionMenuProps {
  /** Holds the sections, which features add as they please. */
  readonly list: RefObject<HTMLElement | null>;
}

/** Mounted as the menu opens, so it lists the sections that are there then. */
function Items({ list }: SectionMenuProps): ReactNode {
  const sections = list.current?.querySelectorAll<HTMLElement>('[data-title]') ?? [];
  return [...sections].map((section) => {
    const { title = '' } = section.dataset;
    function goTo(): void {
      setSectionOpen(title, true);
      requestAnimationFrame(() => section.scrollIntoView());
    }
    return <MenuItem key={title} label={title} onSelect={goTo} />;
  });
}

function SectionMenu({ list }: SectionMenuProps): ReactNode {
  return (
    <Menu trigger={<IconButton icon={ListTree} label="Go to a section of the library" />}>
      <Items list={list} />
    </Menu>
  );
}

/** A few letters match dozens, which would push the tiles out of sight. */
const MOST_SHOWN = 4;

interface SliderSectionProps {
  readonly query: string;
  readonly found: readonly SearchResult[];
}

/** Sliders are in the filter browser only as results of a search. */
function SliderSection({ query, found }: SliderSectionProps): ReactNode {
  const sliders = found.filter(({ kind }) => kind === 'Slider').slice(0, MOST_SHOWN);
  if (sliders.length === 0) return null;
  return (
    <Section title="Sliders" query={query}>
      <div className={styles.sliders}>
        {sliders.map((slider, index) => (
          <button key={index} type="button" onClick={() => chooseResult(slider)}>
            <SlidersHorizontal />
            {slider.title}
            <small>{slider.group}</small>
          </button>
        ))}
      </div>
    </Section>
  );
}

export const SEARCH_FIELD_ID = 'library-search';

const HINT = 'Click to add a look or a filter, or drag a filter onto the graph.';

const VERBS: Readonly<Record<SearchResult['kind'], string>> = {
  Slider: 'goes to',
  Filter: 'adds',
  Mask: 'adds',
  Look: 'applies',
  Preset: 'applies',
};

export function FilterBrowser(): ReactNode {
  const [query, setQuery] = useState('');
  const [description, setDescription] = useState<string | null>();
  const list = useRef<HTMLDivElement>(null);
  const results = useSearchResults();
  const found = useMemo(() => (query.trim() ? search(query, results) : []), [query, results]);
  const [best] = found;
  const hint = best ? `Return ${VERBS[best.kind]} ${best.title}.` : HINT;

  const looks = useMemo(
    () => (
      <>
        <PresetsSection query={query} />
        <LookSections query={query} />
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
    if (key === 'Enter' && best) void chooseResult(best);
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
