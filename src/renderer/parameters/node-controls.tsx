import { memo } from 'react';
import type { ComponentType, ReactNode } from 'react';
import type { GraphNode } from '../../core/document/schema.ts';
import { findFilter } from '../../core/filters/catalogue.ts';
import { CoreImagePanel } from './panels/core-image.tsx';
import { SelectiveHslPanel } from './panels/selective-hsl.tsx';
import { ParameterList } from './parameter-control.tsx';
import type { FilterPanelProps } from './parameter-control.tsx';

/** Filters that need more than a list of their parameters. */
const PANELS: Readonly<Record<string, ComponentType<FilterPanelProps>>> = {
  'core-image': CoreImagePanel,
  'selective-hsl': SelectiveHslPanel,
};

/** All the controls of one node. */
export const NodeControls = memo(({ node }: { readonly node: GraphNode }): ReactNode => {
  const filter = findFilter(node.type);
  if (!filter) return null;
  const Panel = PANELS[filter.name] ?? ParameterList;
  return <Panel node={node} filter={filter} />;
});
