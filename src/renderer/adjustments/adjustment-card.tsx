import { ChevronRight } from 'lucide-react';
import { memo, useEffect, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { shallow } from 'zustand/shallow';
import { firstWiredTo } from '../../core/document/edit-masks.ts';
import { findFilter } from '../../core/filters/catalogue.ts';
import { NodeControls } from '../parameters/node-controls.tsx';
import { ParameterControl } from '../parameters/parameter-control.tsx';
import { selectNodes } from '../photos/editing.ts';
import { currentPhoto, useCurrentPhoto } from '../photos/store.ts';
import { MaskSection } from '../tools/masks/mask-section.tsx';
import { partsOf } from '../tools/masks/parts.ts';
import styles from './adjustments.module.css';
import { CardActions } from './card-actions.tsx';
import type { Card } from './cards.ts';
import { Problems } from './problems.tsx';
import { SideNode } from './side-node.tsx';

function CardView({ title, nodes, sideNodes, problems }: Card): ReactNode {
  const ids = nodes.map(({ id }) => id);
  const [first] = nodes;
  const filter = findFilter(first.type);
  const element = useRef<HTMLElement>(null);
  const [expanded, setExpanded] = useState(true);
  const [showsOpacity, setShowsOpacity] = useState(false);
  const translucent = first.params?.['opacity'] !== undefined;
  // Once shown it stays, or a drag to 100% would lose its slider.
  if (translucent && !showsOpacity) setShowsOpacity(true);

  const selected = useCurrentPhoto(({ selection }) =>
    [...nodes, ...sideNodes].some(({ id }) => selection.includes(id)),
  );
  const select = (): void => void (selected || selectNodes(ids));
  // From its mask too, which puts the tint away so that the adjustment can be seen.
  const selectAdjustment = (): void =>
    void (shallow(currentPhoto()?.selection, ids) || selectNodes(ids));
  const parts = partsOf(sideNodes, firstWiredTo(first, 'mask'));
  const others = sideNodes.filter((side) =>
    parts.every(({ node, combiner }) => side !== node && side !== combiner),
  );

  useEffect(() => {
    if (selected && !element.current?.matches(':active, :focus-within')) {
      element.current?.scrollIntoView({ block: 'nearest' });
    }
  }, [selected]);

  return (
    <section
      ref={element}
      className={styles.card}
      role="group"
      aria-label={title}
      data-bypassed={first.bypass}
    >
      <div className={styles.header} onFocus={select}>
        <h2>
          <button
            type="button"
            className={styles.disclosure}
            aria-expanded={expanded}
            onClick={() => setExpanded(!expanded)}
          >
            <ChevronRight />
            <span>{title}</span>
          </button>
        </h2>
        <CardActions
          title={title}
          ids={ids}
          changed={nodes.some(({ params }) => params)}
          maskable={filter?.inputs['mask'] !== undefined && !first.inputs?.['mask']}
          bypassed={first.bypass ?? false}
          showsOpacity={filter?.params['opacity'] && !translucent ? showsOpacity : undefined}
          onShowOpacity={setShowsOpacity}
        />
      </div>
      <Problems messages={problems} />
      {expanded && (
        <div className={styles.body}>
          <div className={styles.controls} onFocus={selectAdjustment}>
            {nodes.map((node) => (
              <NodeControls key={node.id} node={node} />
            ))}
            {showsOpacity && filter && (
              <ParameterControl node={first} filter={filter} name="opacity" targets={ids} />
            )}
          </div>
          {others.map((node) => (
            <SideNode key={node.id} node={node} reader={first} />
          ))}
          {parts.length > 0 && <MaskSection ids={ids} parts={parts} />}
        </div>
      )}
    </section>
  );
}

/** A drag renders only the card that holds its slider. */
export const AdjustmentCard = memo(
  CardView,
  (a, b) =>
    shallow(a.nodes, b.nodes) &&
    shallow(a.sideNodes, b.sideNodes) &&
    shallow(a.problems, b.problems),
);
