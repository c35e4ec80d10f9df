import { ZoomIn } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../base/controls/button.tsx';
import { zoomTo } from '../../state/canvas/navigation.ts';
import { useCanvas } from '../../state/canvas/store.ts';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { ParameterList, type FilterPanelProps } from '../parameters/index.ts';

/** For denoise and capture sharpening, which a reduced view has too few pixels to show. */
export function DetailPanel(panel: FilterPanelProps): ReactNode {
  const isReduced = useCanvas(({ geometry }) => (geometry?.placement.zoom ?? 1) < 1);
  // The two share a card, which needs the button only at its foot.
  const isLast = useCurrentPhoto(
    ({ document }) =>
      !document.nodes.some(
        ({ type, inputs }) => type === 'capture-sharpen' && inputs?.['image'] === panel.node.id,
      ),
  );
  return (
    <>
      <ParameterList {...panel} />
      {isReduced && isLast && (
        <Button variant="quiet" onClick={() => zoomTo(() => 1)}>
          <ZoomIn />
          Judge at 100%
        </Button>
      )}
    </>
  );
}
