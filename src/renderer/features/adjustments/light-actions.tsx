// What the Light card has that other cards do not: Auto, and the choice of how Exposure meets white.

import { useState, type ReactNode } from 'react';
import type { GraphNode, TintypeDocument } from '../../../core/document/schema.ts';
import { startsInSceneLight } from '../../../core/editing/edit-curve.ts';
import { sceneNodesOf } from '../../../core/graph/scene-light.ts';
import { Button } from '../../base/controls/button.tsx';
import { MenuItem } from '../../base/controls/menu.tsx';
import { showError } from '../../base/controls/toast-store.ts';
import { Tooltip } from '../../base/controls/tooltip.tsx';
import { commitEdit } from '../../state/photos/editing.ts';
import { withValues } from '../../state/photos/set-params.ts';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { setLightAutomatically, takesAutoLight } from './auto-light.ts';

interface CardNodes {
  readonly ids: readonly string[];
}

export function AutoLightButton({ ids }: CardNodes): ReactNode {
  const isOffered = useCurrentPhoto(({ history }) => takesAutoLight(history.present.document, ids));
  const [isBusy, setBusy] = useState(false);
  if (!isOffered) return null;

  function press(): void {
    if (isBusy) return;
    setBusy(true);
    setLightAutomatically(ids)
      .catch(showError)
      .finally(() => setBusy(false));
  }

  return (
    <Tooltip label="Set these sliders to suit the photo">
      <Button variant="quiet" aria-label="Auto light" aria-busy={isBusy} onClick={press}>
        Auto
      </Button>
    </Tooltip>
  );
}

/** A RAW file's light is rolled off by its curve, whatever Exposure says. */
function exposureToRollOff(
  document: TintypeDocument,
  ids: readonly string[],
): GraphNode | undefined {
  const node = document.nodes.find(({ id, type }) => type === 'exposure' && ids.includes(id));
  if (!node?.params?.['ev']) return undefined;
  return startsInSceneLight(document) && sceneNodesOf(document).has(node.id) ? undefined : node;
}

export function RollOffItem({ ids }: CardNodes): ReactNode {
  const node = useCurrentPhoto(({ document }) => exposureToRollOff(document, ids));
  if (!node) return null;
  const rollOff = !node.params?.['rollOff'];
  const label = rollOff ? 'Roll Exposure off into white' : 'Let Exposure clip at white';
  return (
    <MenuItem
      label={label}
      onSelect={() => commitEdit(label, withValues([node.id], { rollOff }))}
    />
  );
}
