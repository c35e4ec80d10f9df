import type { ReactNode } from 'react';
import { labelOf } from '../../../../core/graph/graph.ts';
import type { GraphNode } from '../../../../core/document/schema.ts';
import { findFilter } from '../../../../core/filters/catalogue.ts';
import { valuesOf } from '../../../../core/filters/values.ts';
import { clamp, type Point } from '../../../../core/geometry.ts';
import { apply } from '../../../../core/homography.ts';
import { usePictureTransform } from '../../../state/canvas/picture-transform.ts';
import { useCanvas } from '../../../state/canvas/store.ts';
import type { Stage } from '../../../state/photos/viewport.ts';
import { selectNodes, type Edit } from '../../../state/photos/editing.ts';
import { useGrip } from '../overlay/drag.ts';
import { useActiveNodes } from '../overlay/active-nodes.ts';
import { scaleAt, useNodeTransform, type NodeTransform } from '../overlay/node-transform.ts';
import { setting } from '../../../state/photos/set-params.ts';
import { choosesCorners, holdsPicker, useTools } from '../../../state/tools.ts';
import { pathThrough } from './guide-path.ts';
import styles from './handles.module.css';
import type { Handle } from './shape.ts';
import { drawingOf } from './shapes.ts';

/** CSS pixels from a centre to the handle that turns it. */
const ARM = 44;

/** CSS pixels that a handle keeps from the edge of the stage. */
const MARGIN = 10;

interface KnobProps {
  readonly node: GraphNode;
  readonly handle: Handle;
  readonly transform: NodeTransform;
}

function withinReach([x, y]: Point, { width, height, pixelRatio }: Stage): Point {
  const held = (at: number, side: number): number => clamp(at, MARGIN, side / pixelRatio - MARGIN);
  return [held(x, width), held(y, height)];
}

/** One that would lie off the stage waits at its edge. A drag takes it from there, and a nudge from its own place. */
function Knob({ node, handle, transform }: KnobProps): ReactNode {
  const name = `${labelOf(node)}: ${handle.label}`;
  const stage = useCanvas((state) => state.geometry?.stage);
  const at = apply(transform.toScreen, handle.at);
  const [left, top] = stage ? withinReach(at, stage) : at;
  const movingFrom =
    (x: number, y: number) =>
    ([dx, dy]: Point): Edit =>
      setting(node.id, handle.movedTo(apply(transform.fromScreen, [x + dx, y + dy])));
  const grip = useGrip(name, movingFrom(...at), movingFrom(left, top));
  return (
    <button
      type="button"
      className={styles.knob}
      style={{ left, top }}
      data-role={handle.role}
      aria-label={`${name} handle`}
      title={handle.label}
      onFocus={() => selectNodes([node.id])}
      {...grip}
    />
  );
}

function NodeHandles({ node }: { readonly node: GraphNode }): ReactNode {
  const transform = useNodeTransform(node.id);
  const shown = usePictureTransform();
  const filter = findFilter(node.type);
  const draw = filter && drawingOf(filter);
  if (!transform || !shown || !draw) return null;
  const { size, middle } = transform;
  const armAt = (center: Point): number => ARM / scaleAt(transform, center);
  const values = valuesOf(filter, node.params);
  const { guides, handles } = draw({ filter, values, size, middle, armAt });
  const paths = guides.map(({ points, faint }, index) => (
    <path key={index} d={pathThrough(points, transform)} data-faint={faint || undefined} />
  ));
  const [left, top] = shown.toScreen([0, 0]);
  const [right, bottom] = shown.toScreen([1, 1]);
  const clipPath = `rect(${top}px ${right}px ${bottom}px ${left}px)`;
  return (
    <>
      <svg className={styles.guides} style={{ clipPath }} aria-hidden>
        {[styles.halo, styles.line].map((className) => (
          <g key={className} className={className}>
            {paths}
          </g>
        ))}
      </svg>
      {handles.map((handle) => (
        <Knob key={handle.label} node={node} handle={handle} transform={transform} />
      ))}
    </>
  );
}

function hasHandles({ type }: GraphNode): boolean {
  const filter = findFilter(type);
  return filter !== undefined && drawingOf(filter) !== undefined;
}

export function Handles(): ReactNode {
  const nodes = useActiveNodes(hasHandles);
  const tool = useTools((state) => state.tool);
  const isShown = (node: GraphNode): boolean =>
    choosesCorners(node) ? holdsPicker('corners', node.id, tool) : !tool;
  return nodes.filter(isShown).map((node) => <NodeHandles key={node.id} node={node} />);
}
