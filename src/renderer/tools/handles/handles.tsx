import type { ReactNode } from 'react';
import { mapPoint } from '../../../core/affine.ts';
import { labelOf } from '../../../core/document/graph.ts';
import type { GraphNode } from '../../../core/document/schema.ts';
import { findFilter } from '../../../core/filters/catalogue.ts';
import { valuesOf } from '../../../core/filters/values.ts';
import { usePictureTransform } from '../../canvas/picture-transform.ts';
import { selectNodes } from '../../photos/editing.ts';
import { useGrip } from '../drag.ts';
import { useNodesInHand } from '../in-hand.ts';
import { useNodeTransform } from '../node-transform.ts';
import type { NodeTransform } from '../node-transform.ts';
import { setting } from '../setting.ts';
import { useTools } from '../store.ts';
import styles from './handles.module.css';
import { shapeOf } from './shapes.ts';
import type { Handle } from './shapes.ts';

/** CSS pixels from a centre to the handle that turns it. */
const ARM = 44;

interface KnobProps {
  readonly node: GraphNode;
  readonly handle: Handle;
  readonly transform: NodeTransform;
}

/** One that would lie off the stage waits at its edge, within reach. */
function Knob({ node, handle, transform }: KnobProps): ReactNode {
  const name = `${labelOf(node)}: ${handle.label}`;
  const [x, y] = mapPoint(transform.toScreen, handle.at);
  const grip = useGrip(name, ([dx, dy]) =>
    setting(node.id, handle.movedTo(mapPoint(transform.fromScreen, [x + dx, y + dy]))),
  );
  const onStage = (length: number): string => `clamp(10px, ${length}px, 100% - 10px)`;
  return (
    <button
      type="button"
      className={styles.knob}
      style={{ left: onStage(x), top: onStage(y) }}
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
  if (!transform || !shown || !filter) return null;
  const { size, scale, toScreen } = transform;
  const values = valuesOf(filter, node.params);
  const { guides, handles } = shapeOf(filter, { values, size, arm: ARM / scale });
  const [left, top] = shown.toScreen([0, 0]);
  const [right, bottom] = shown.toScreen([1, 1]);
  const clipPath = `rect(${top}px ${right}px ${bottom}px ${left}px)`;
  return (
    <>
      <svg className={styles.guides} style={{ clipPath }} aria-hidden>
        {[styles.halo, styles.line].map((className) => (
          <g key={className} className={className} transform={`matrix(${toScreen.join()})`}>
            {guides.map(({ path, faint }, index) => (
              <path key={index} d={path} data-faint={faint} />
            ))}
          </g>
        ))}
      </svg>
      {handles.map((handle) => (
        <Knob key={handle.label} node={node} handle={handle} transform={transform} />
      ))}
    </>
  );
}

function hasPoints({ type }: GraphNode): boolean {
  return Object.values(findFilter(type)?.params ?? {}).some((each) => each.type === 'point');
}

export function Handles(): ReactNode {
  const nodes = useNodesInHand(hasPoints);
  const toolInHand = useTools(({ tool }) => tool !== undefined);
  return !toolInHand && nodes.map((node) => <NodeHandles key={node.id} node={node} />);
}
