import type { ReactNode } from 'react';
import { isClipName } from '../../../core/input-formats.ts';
import { ParameterList } from '../parameters/parameter-control.tsx';
import type { FilterPanelProps } from '../parameters/parameter-control.tsx';

/** Only a clip has frames to choose from. */
export function SourcePanel(panel: FilterPanelProps): ReactNode {
  const isClip = isClipName(String(panel.node.params?.['path']));
  return <ParameterList {...panel} only={({ type }) => isClip || type === 'file'} />;
}
