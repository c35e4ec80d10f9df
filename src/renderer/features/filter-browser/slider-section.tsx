import { SlidersHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import { chooseFinding } from './search-results.ts';
import type { Finding } from './search-results.ts';
import styles from './filter-browser.module.css';
import { LibrarySection } from './section.tsx';

/** A few letters match dozens, which would push the tiles out of sight. */
const MOST_SHOWN = 4;

interface SliderSectionProps {
  readonly query: string;
  readonly found: readonly Finding[];
}

/** Sliders are in the library only as results of a search. */
export function SliderSection({ query, found }: SliderSectionProps): ReactNode {
  const sliders = found.filter(({ kind }) => kind === 'Slider').slice(0, MOST_SHOWN);
  if (sliders.length === 0) return null;
  return (
    <LibrarySection title="Sliders" query={query}>
      <div className={styles.sliders}>
        {sliders.map((slider, index) => (
          <button key={index} type="button" onClick={() => chooseFinding(slider)}>
            <SlidersHorizontal />
            {slider.title}
            <small>{slider.group}</small>
          </button>
        ))}
      </div>
    </LibrarySection>
  );
}
