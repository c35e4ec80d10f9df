import type { ReactNode } from 'react';
import { ParameterList, type FilterPanelProps } from '../parameters/index.ts';

/** Its points are dragged on the photo, or nudged there with the arrow keys. */
export function ShapedMaskPanel(panel: FilterPanelProps): ReactNode {
  return <ParameterList {...panel} only={({ type }) => type !== 'point'} />;
}
