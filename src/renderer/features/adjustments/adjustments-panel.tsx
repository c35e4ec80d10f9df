import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { FAMILIES } from '../../../core/editing/edit-adjustments.ts';
import { CATEGORIES } from '../../../core/filters/descriptor.ts';
import { Button } from '../../base/controls/button.tsx';
import { Menu, MenuItem, MenuSection } from '../../base/controls/menu.tsx';
import { usePacedDocument } from '../../state/canvas/paced-document.ts';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { useTools } from '../../state/tools.ts';
import { StackCard } from '../stack/index.ts';
import { CropPanel } from '../tools/index.ts';
import { addFamily, addToPhoto, ADJUSTMENTS } from './add-commands.ts';
import { AdjustmentCard, Problems } from './adjustment-card.tsx';
import styles from './adjustments.module.css';
import { cardsOf } from './cards.ts';

const SECTIONS = Object.entries(CATEGORIES)
  .map(([name, title]) => ({
    title,
    filters: ADJUSTMENTS.filter(({ category }) => category === name),
  }))
  .filter(({ filters }) => filters.length > 0);

function AddMenu(): ReactNode {
  const trigger = (
    <Button>
      <Plus />
      Add adjustment
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuSection title="Everyday">
        {FAMILIES.map((family) => (
          <MenuItem key={family.title} label={family.title} onSelect={() => addFamily(family)} />
        ))}
      </MenuSection>
      {SECTIONS.map(({ title, filters }) => (
        <MenuSection key={title} title={title}>
          {filters.map((filter) => (
            <MenuItem key={filter.name} label={filter.title} onSelect={() => addToPhoto(filter)} />
          ))}
        </MenuSection>
      ))}
    </Menu>
  );
}

function CardList(): ReactNode {
  const id = useCurrentPhoto((photo) => photo.id);
  const document = usePacedDocument();
  if (!document) return null;
  const { cards, otherProblems } = cardsOf(document);
  return (
    <div key={id} className={styles.list}>
      <Problems messages={otherProblems} />
      <StackCard />
      {cards.map((card) => (
        // Detail comes first, and open it would push a RAW photo's Light out of sight.
        <AdjustmentCard key={card.nodes[0].id} {...card} startsFolded={card.title === 'Detail'} />
      ))}
    </div>
  );
}

/** The list stays mounted under the crop's panel, and so keeps what was folded away. */
export function AdjustmentsPanel(): ReactNode {
  const cropping = useTools(({ tool }) => tool?.kind === 'crop');
  return (
    <>
      {cropping && <CropPanel />}
      <div className={styles.panel} hidden={cropping}>
        <CardList />
        <div className={styles.footer}>
          <AddMenu />
        </div>
      </div>
    </>
  );
}
