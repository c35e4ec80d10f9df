import { ChevronRight, Ellipsis } from 'lucide-react';
import { Children, type ComponentProps, type ReactNode } from 'react';
import { z } from 'zod';
import type { TintypeDocument } from '../../../core/document/schema.ts';
import { IconButton } from '../../base/controls/button.tsx';
import { Menu } from '../../base/controls/menu.tsx';
import { remembered } from '../../base/storage/remembered.ts';
import { Thumbnail } from '../../state/thumbnails/thumbnail.tsx';
import styles from './section.module.css';

const TILE_PICTURE = { width: 96, height: 64 };

/** By title, the sections that the user has opened or closed. */
const useSections = remembered<{ readonly open: Readonly<Record<string, boolean>> }>(
  'library',
  z.object({ open: z.record(z.string(), z.boolean()) }),
  { open: {} },
);

export function setSectionOpen(title: string, isOpen: boolean): void {
  useSections.setState(({ open }) => ({ open: { ...open, [title]: isOpen } }));
}

interface SectionProps {
  readonly title: string;
  /** While it holds anything, the section is open, or hidden if it has no tiles. */
  readonly query: string;
  readonly startsClosed?: boolean;
  /** Buttons beside the title. */
  readonly actions?: ReactNode;
  /** The tiles that match the query. */
  readonly children: ReactNode;
}

export function Section(props: SectionProps): ReactNode {
  const { title, query, startsClosed = false, actions, children } = props;
  const chosen = useSections(({ open }) => open[title]);
  const searching = query.trim() !== '';
  if (searching && Children.toArray(children).length === 0) return null;
  const open = searching || (chosen ?? !startsClosed);
  return (
    <section className={styles.section} data-title={title}>
      <div className={styles.header}>
        <h2>
          <button
            type="button"
            aria-label={`${title} in the library`}
            aria-expanded={open}
            onClick={() => setSectionOpen(title, !open)}
          >
            <ChevronRight />
            {title}
          </button>
        </h2>
        {actions}
      </div>
      {open && <div className={styles.tiles}>{children}</div>}
    </section>
  );
}

interface TileProps extends Omit<ComponentProps<'button'>, 'className' | 'title' | 'children'> {
  readonly title: string;
  /** Shown at the foot of the filter browser while the tile has the pointer or the focus. */
  readonly description?: string;
  /** This photo as the tile would make it. */
  readonly document: TintypeDocument;
}

export function Tile({ title, description, document, ...button }: TileProps): ReactNode {
  return (
    <button type="button" aria-description={description} {...button} className={styles.tile}>
      <Thumbnail document={document} size={TILE_PICTURE} />
      <span>{title}</span>
    </button>
  );
}

export interface SearchProps {
  /** What is typed in the filter browser's search box. */
  readonly query: string;
}

interface TileOptionsProps {
  readonly title: string;
  readonly tile: ReactNode;
  /** The menu's items. */
  readonly children: ReactNode;
}

/** Gives a menu to the tile of something that the user has saved. */
export function TileOptions({ title, tile, children }: TileOptionsProps): ReactNode {
  return (
    <div className={styles.saved}>
      {tile}
      <div className={styles.more}>
        <Menu trigger={<IconButton icon={Ellipsis} label={`Options for ${title}`} />}>
          {children}
        </Menu>
      </div>
    </div>
  );
}
