import { Eye } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { mainChain } from '../../../core/editing/edit-chain.ts';
import { findFilter } from '../../../core/filters/catalogue.ts';
import { findNode } from '../../../core/graph/edit-nodes.ts';
import { ancestryOf, labelOf } from '../../../core/graph/graph.ts';
import { IconButton } from '../../base/controls/button.tsx';
import { Switch } from '../../base/controls/switch.tsx';
import { useCanvas, viewNode } from '../../state/canvas/store.ts';
import { useCurrentPhoto, useSettledDocument } from '../../state/photos/store.ts';
import { cardsOf } from '../adjustments/index.ts';
import { NodeControls } from '../filter-panels/index.ts';
import { ParameterControl } from '../parameters/index.ts';
import { canBypass, toggleBypass } from './editing.ts';
import styles from './graph.module.css';
import shared from '../../base/theme/shared.module.css';

function Controls({ id, used }: { readonly id: string; readonly used: boolean }): ReactNode {
  const node = useCurrentPhoto(({ document }) => findNode(document, id));
  const viewed = useCanvas(({ viewedNode }) => viewedNode === id);
  const switchable = useCurrentPhoto(({ document }) => node && canBypass(document, node));
  if (!node) return null;
  const filter = findFilter(node.type);
  const title = labelOf(node);
  return (
    <section className={styles.inspector} role="group" aria-label={title}>
      <header className={shared.header}>
        <h2>{title}</h2>
        <IconButton
          icon={Eye}
          label={`View ${title}`}
          aria-pressed={viewed}
          onClick={() => viewNode(viewed ? undefined : id)}
        />
        {switchable && (
          <Switch label={title} checked={!node.bypass} onChange={() => toggleBypass([node])} />
        )}
      </header>
      {!used && <p>Not wired to the output yet.</p>}
      <NodeControls node={node} />
      {filter && <ParameterControl node={node} filter={filter} name="opacity" />}
    </section>
  );
}

/** The controls of the selected node, where the list of adjustments does not show them. */
export function Inspector(): ReactNode {
  const document = useSettledDocument();
  const id = useCurrentPhoto(({ selection }) => selection.at(-1));
  const unlisted = useMemo(() => {
    if (!document || id === undefined) return undefined;
    const sideNodes = cardsOf(document).cards.flatMap((card) => card.sideNodes);
    if ([...mainChain(document), ...sideNodes].some((node) => node.id === id)) return undefined;
    return { id, used: ancestryOf(document, document.output).has(id) };
  }, [document, id]);
  return unlisted && <Controls key={id} {...unlisted} />;
}
