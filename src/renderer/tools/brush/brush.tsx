import { Minus, Plus } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { PointerEvent, ReactNode } from 'react';
import { mapPoint } from '../../../core/affine.ts';
import type { GraphNode } from '../../../core/document/schema.ts';
import { MAX_STROKE_POINTS, MAX_STROKES } from '../../../core/filters/mask/strokes.ts';
import { longEdgeOf } from '../../../core/geometry.ts';
import type { Point } from '../../../core/geometry.ts';
import { IS_MAC } from '../../commands/keyboard.ts';
import { Button } from '../../controls/button.tsx';
import { showError } from '../../controls/toast-store.ts';
import { previewEdit, selectNodes } from '../../photos/editing.ts';
import { commitPreview, followDrag, positionOf } from '../drag.ts';
import { Hint } from '../hint.tsx';
import { useNodesInHand } from '../in-hand.ts';
import { fractionsAt, useNodeTransform } from '../node-transform.ts';
import { setting, tidyFraction } from '../setting.ts';
import { useTools } from '../store.ts';
import styles from './brush.module.css';
import { isBrushMask } from './commands.ts';
import { extendTrail, startTrail } from './trail.ts';

/** How far a stored stroke may stray from the pointer's path, in CSS pixels. */
const TOLERANCE = 0.6;

function useAltKey(): boolean {
  const [held, setHeld] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    for (const type of ['keydown', 'keyup', 'pointermove'] as const) {
      window.addEventListener(type, ({ altKey }) => setHeld(altKey), { signal });
    }
    return () => listening.abort();
  }, []);
  return held;
}

function BrushSurface({ node }: { readonly node: GraphNode }): ReactNode {
  const { id } = node;
  const strokes = node.params?.['strokes'];
  const transform = useNodeTransform(id);
  const { erase = false, size, feather, flow } = useTools((state) => state.brush);
  const [pointer, setPointer] = useState<Point>();
  const altKey = useAltKey();
  if (!transform) return null;
  const toFractions = fractionsAt(transform);
  const diameter = size * longEdgeOf(transform.size) * transform.scale;

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    const before = Array.isArray(strokes) ? strokes : [];
    if (before.length >= MAX_STROKES) {
      return showError(`A brush mask holds ${MAX_STROKES} strokes. Add another to go on painting.`);
    }
    const erases = erase !== event.altKey;
    const brush = { size: tidyFraction(size), feather, flow, ...(erases && { erase: true }) };
    const [x, y] = positionOf(event);
    let trail = startTrail([x, y]);

    function show(): void {
      const points = trail.points.map((point) => mapPoint(toFractions, point).map(tidyFraction));
      previewEdit(setting(id, { strokes: [...before, { points, ...brush }] }));
    }

    function extend([dx, dy]: Point): void {
      if (trail.points.length >= MAX_STROKE_POINTS) return;
      trail = extendTrail(trail, [x + dx, y + dy], TOLERANCE);
      show();
    }

    show();
    followDrag(event, extend, () => commitPreview(erases ? 'Erase' : 'Brush stroke'));
  }

  const surface = (
    <div
      className={styles.surface}
      onPointerDown={onPointerDown}
      onPointerMove={(event) => setPointer(positionOf(event))}
      onPointerLeave={() => setPointer(undefined)}
    >
      {pointer && (
        <div
          className={styles.ring}
          style={{ width: diameter, transform: `translate(${pointer[0]}px, ${pointer[1]}px)` }}
        >
          <div style={{ width: `${100 * (1 - feather)}%` }} />
          {erase === altKey ? <Plus /> : <Minus />}
        </div>
      )}
    </div>
  );
  return (
    <>
      {surface}
      {strokes === undefined && (
        <Hint>
          <span role="status">
            Paint on the photo. Hold {IS_MAC ? '⌥' : 'Alt'} to erase; [ and ] change the size
          </span>
          <Button onClick={() => selectNodes([])}>Done</Button>
        </Hint>
      )}
    </>
  );
}

export function Brush(): ReactNode {
  const [node] = useNodesInHand(isBrushMask);
  const toolInHand = useTools(({ tool }) => tool !== undefined);
  return node && !toolInHand && <BrushSurface node={node} />;
}
