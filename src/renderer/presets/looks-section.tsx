import { useMemo } from 'react';
import type { ReactNode } from 'react';
import type { Look } from '../../core/looks/define-look.ts';
import { LOOKS } from '../../core/looks/index.ts';
import type { LibrarySectionProps } from '../feature.ts';
import { useSettledDocument } from '../graph/store.ts';
import { matchesQuery } from '../library/search.ts';
import { LibrarySection, LibraryTile } from '../library/section.tsx';
import { useCurrentPhoto } from '../photos/store.ts';
import { offerLook, tryOffer, useTrial } from './applying.ts';
import { Strength } from './strength.tsx';

function LookTile({ look }: { readonly look: Look }): ReactNode {
  const trial = useTrial('Look');
  const settled = useSettledDocument();
  const before = trial?.before.present.document ?? settled;
  const size = useCurrentPhoto(({ info }) => info);
  const sample = useMemo(
    () => before && size && offerLook(look).apply(before, size, 1),
    [look, before, size],
  );
  if (!sample) return null;
  return (
    <LibraryTile
      title={look.title}
      description={look.description}
      document={sample}
      aria-pressed={trial?.offer.id === look.name}
      onClick={() => tryOffer(offerLook(look))}
    />
  );
}

export function LooksSection({ query }: LibrarySectionProps): ReactNode {
  const shown = LOOKS.filter((look) => matchesQuery(query, look.title, look.description, 'Looks'));
  return (
    <LibrarySection title="Looks" query={query}>
      {shown.map((look) => (
        <LookTile key={look.name} look={look} />
      ))}
      {shown.length > 0 && <Strength kind="Look" />}
    </LibrarySection>
  );
}
