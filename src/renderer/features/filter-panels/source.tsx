import type { ReactNode } from 'react';
import { isClipName } from '../../../core/input-formats.ts';
import { ParameterList, type FilterPanelProps } from '../parameters/index.ts';

/** Only a clip has frames to choose from. */
export function SourcePanel(panel: FilterPanelProps): ReactNode {
  const isClip = isClipName(String(panel.node.params?.['path']));
  return <ParameterList {...panel} only={({ type }) => isClip || type === 'file'} />;
}
