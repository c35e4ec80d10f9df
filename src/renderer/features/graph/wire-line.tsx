import { BaseEdge } from '@xyflow/react';
import type { EdgeProps } from '@xyflow/react';
import type { ReactNode } from 'react';
import type { FlowEdge } from './flow-elements.ts';
import { pathOf } from './wire-route.ts';

/** React Flow gives the outer edge of a socket, and the wire should reach its centre. */
const SOCKET_RADIUS = 4;

export function WireLine({
  sourceX,
  sourceY,
  targetX,
  targetY,
  data,
}: EdgeProps<FlowEdge>): ReactNode {
  const start = [sourceX - SOCKET_RADIUS, sourceY] as const;
  const end = [targetX + SOCKET_RADIUS, targetY] as const;
  return <BaseEdge path={pathOf({ start, end, dip: data.dip })} interactionWidth={12} />;
}
