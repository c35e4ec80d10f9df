import { useMemo } from 'react';
import type { ReactNode } from 'react';
import type { Look } from '../../../core/looks/define-look.ts';
import { LOOKS } from '../../../core/looks/index.ts';
import { search } from '../../base/search/search.ts';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { historyBefore, lastMixOf, offerLook, tryOffer } from '../../state/presets/applying.ts';
import { Strength } from '../presets/index.ts';
import { Section, Tile, type SearchProps } from './section.tsx';

const OFFERS = LOOKS.map(offerLook);
const SEARCHED = LOOKS.map((look) => ({ ...look, group: 'Looks' }));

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

export function LooksSection({ query }: SearchProps): ReactNode {
  const shown = search(query, SEARCHED);
  return (
    <Section title="Looks" query={query}>
      {shown.map((look) => (
        <LookTile key={look.name} look={look} />
      ))}
      {shown.length > 0 && <Strength offers={OFFERS} />}
    </Section>
  );
}
