import { ChevronRight, TriangleAlert } from 'lucide-react';
import { memo, useEffect, useRef, useState, type ReactNode } from 'react';
import { shallow } from 'zustand/shallow';
import type { GraphNode } from '../../../core/document/schema.ts';
import { findFilter } from '../../../core/filters/catalogue.ts';
import { nameWithRole } from '../../../core/filters/parameter.ts';
import { isPicture } from '../../../core/graph/photo.ts';
import { selectNodes } from '../../state/photos/editing.ts';
import { currentPhoto, useCurrentPhoto } from '../../state/photos/store.ts';
import { NodeControls } from '../filter-panels/index.ts';
import { ParameterControl, useFocusRequest } from '../parameters/index.ts';
import { MixStrength } from '../presets/index.ts';
import styles from './adjustments.module.css';
import { CardActions } from './card-actions.tsx';
import { isChanged } from './card-edits.ts';
import { nodesIn, partNodesOf, type Card } from './cards.ts';
import { MaskSection } from './mask-section.tsx';

export function Problems({ messages }: { readonly messages: readonly string[] }): ReactNode {
  return [...new Set(messages)].map((message) => (
    <p key={message} className={styles.problem}>
      <TriangleAlert />
      {message}
    </p>
  ));
}

interface CardProps extends Card {
  /** It lies in a branch of another card. */
  readonly nested?: boolean;
  readonly startsFolded?: boolean;
}

function useAnySelected(nodes: readonly GraphNode[]): boolean | undefined {
  return useCurrentPhoto(({ selection }) => nodes.some(({ id }) => selection.includes(id)));
}

/** A look's own cards start folded, so that the sliders in sight are those that act on all of it. */
function Branches({ nodes: [first], branches }: Card): ReactNode {
  return branches.map(({ title, isBeneath, cards }) => (
    <div key={cards[0]?.nodes[0].id} className={styles.branch} data-beneath={isBeneath}>
      {branches.length > 1 && <p className={styles.caption}>{title}</p>}
      {cards.map((card) => (
        <AdjustmentCard
          key={card.nodes[0].id}
          {...card}
          nested
          startsFolded={first.type === 'mix'}
        />
      ))}
    </div>
  ));
}

function CardView({ nested, startsFolded, ...card }: CardProps): ReactNode {
  const { title, nodes, maskParts, problems } = card;
  const ids = nodes.map(({ id }) => id);
  const [first] = nodes;
  const filter = findFilter(first.type);
  const isMix = first.type === 'mix';
  const element = useRef<HTMLElement>(null);
  const [expanded, setExpanded] = useState(!startsFolded);
  const [showsOpacity, setShowsOpacity] = useState(first.type === 'blend');
  const opacity = nameWithRole(filter, 'opacity') ?? '';
  const translucent = first.params?.[opacity] !== undefined;
  // Once shown it stays, or a drag to 100% would lose its slider.
  if (translucent && !showsOpacity) setShowsOpacity(true);
  const wantsFocus = useFocusRequest(({ node }) => nodesIn(card).some(({ id }) => id === node));
  if (wantsFocus && !expanded) setExpanded(true);

  const changed = useCurrentPhoto(({ document }) =>
    nodes.some((node) => isChanged(document, node)),
  );
  const selected = useAnySelected([...nodes, ...partNodesOf(maskParts)]);
  const holdsSelection = useAnySelected(nodesIn(card));
  const select = (): void => void (selected || selectNodes(ids));
  // From its mask too, which puts the tint away so that the adjustment can be seen.
  const selectAdjustment = (): void =>
    void (shallow(currentPhoto()?.selection, ids) || selectNodes(ids));

  useEffect(() => {
    if (!holdsSelection || element.current?.matches(':active, :focus-within')) return;
    setExpanded(true);
    if (selected) element.current?.scrollIntoView({ block: 'nearest' });
  }, [selected, holdsSelection]);

  const Heading = nested ? 'h3' : 'h2';
  return (
    <section
      ref={element}
      className={styles.card}
      role="group"
      aria-label={title}
      data-bypassed={first.bypass}
    >
      <div className={styles.header} onFocus={select}>
        <Heading>
          <button
            type="button"
            className={styles.disclosure}
            aria-expanded={expanded}
            onClick={() => setExpanded(!expanded)}
          >
            <ChevronRight />
            <span>{title}</span>
          </button>
        </Heading>
        {!isPicture(first) && (
          <CardActions
            title={title}
            ids={ids}
            changed={(expanded || !nested) && changed === true}
            maskable={
              (expanded || !nested) &&
              filter?.inputs['mask'] !== undefined &&
              !first.inputs?.['mask']
            }
            bypassed={first.bypass ?? false}
            showsOpacity={opacity && !translucent && !isMix ? showsOpacity : undefined}
            onShowOpacity={setShowsOpacity}
          />
        )}
      </div>
      <Problems messages={problems} />
      {expanded && (
        <div className={styles.body}>
          <div className={styles.controls} onFocus={selectAdjustment}>
            {nodes.map((node) => (
              <NodeControls key={node.id} node={node} />
            ))}
            {isMix && <MixStrength node={first} name={`${title} strength`} />}
            {showsOpacity && filter && !isMix && (
              <ParameterControl node={first} filter={filter} name={opacity} targets={ids} />
            )}
          </div>
          <Branches {...card} />
          {maskParts.length > 0 && <MaskSection ids={ids} parts={maskParts} />}
        </div>
      )}
    </section>
  );
}

/** A drag renders only the cards that hold its slider. */
export const AdjustmentCard = memo(
  CardView,
  (a, b) =>
    a.title === b.title &&
    shallow(a.nodes, b.nodes) &&
    shallow(a.sideNodes, b.sideNodes) &&
    shallow(a.problems, b.problems),
);
