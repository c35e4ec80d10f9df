import type { ReactNode } from 'react';
import { usePacedDocument } from '../../state/canvas/paced-document.ts';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { useTools } from '../../state/tools.ts';
import { StackCard } from '../stack/index.ts';
import { CropPanel } from '../tools/index.ts';
import { AddMenu } from './add-menu.tsx';
import { AdjustmentCard } from './adjustment-card.tsx';
import styles from './adjustments.module.css';
import { cardsOf } from './cards.ts';
import { Problems } from './problems.tsx';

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
        <AdjustmentCard key={card.nodes[0].id} {...card} />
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
