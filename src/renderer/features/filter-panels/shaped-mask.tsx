import type { ReactNode } from 'react';
import { ParameterList } from '../parameters/parameter-control.tsx';
import type { FilterPanelProps } from '../parameters/parameter-control.tsx';

/** Its points are dragged on the photo, or nudged there with the arrow keys. */
export function ShapedMaskPanel(panel: FilterPanelProps): ReactNode {
  return <ParameterList {...panel} only={({ type }) => type !== 'point'} />;
}
