import { Minus, Plus } from 'lucide-react';
import { useEffect, useState, type PointerEvent, type ReactNode } from 'react';
import { MAX_STROKE_POINTS } from '../../../../core/filters/mask/strokes.ts';
import { longEdgeOf, type Point } from '../../../../core/geometry.ts';
import { apply } from '../../../../core/homography.ts';
import { Button } from '../../../base/controls/button.tsx';
import { BRUSH_KINDS } from '../../../state/brush-kinds.ts';
import { IS_MAC } from '../../../state/commands/keyboard.ts';
import { previewEdit } from '../../../state/photos/editing.ts';
import { tidyFraction } from '../../../state/photos/set-params.ts';
import { useCurrentPhoto } from '../../../state/photos/store.ts';
import { brushOf, useTools } from '../../../state/tools.ts';
import { commitPreview, followDrag, positionOf } from '../overlay/drag.ts';
import { Hint } from '../overlay/hint.tsx';
import { fractionsAt, scaleAt, useNodeTransform } from '../overlay/node-transform.ts';
import styles from './brush.module.css';
import { brushedNode, putBrushAway, startStroke, type BrushedNode } from './commands.ts';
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

function BrushSurface({ node }: { readonly node: BrushedNode }): ReactNode {
  const { id, type } = node;
  const { modes, invitations, fewestPoints } = BRUSH_KINDS[type];
  const transform = useNodeTransform(id);
  const { erase = false, ...tip } = useTools((state) => brushOf(type, state));
  const [pointer, setPointer] = useState<Point>();
  const altKey = useAltKey();
  if (!transform) return null;
  const toFractions = (point: Point): number[] => fractionsAt(transform, point).map(tidyFraction);
  const scale = scaleAt(
    transform,
    pointer ? apply(transform.fromScreen, pointer) : transform.middle,
  );
  const diameter = tip.size * longEdgeOf(transform.size) * scale;

  function onPointerDown(event: PointerEvent): void {
    const stroke = event.button === 0 && startStroke(event.altKey);
    if (!stroke) return;
    const { label, through } = stroke;
    const [x, y] = positionOf(event);
    let trail = startTrail([x, y]);

    function show(): void {
      if (trail.points.length >= fewestPoints) previewEdit(through(trail.points.map(toFractions)));
    }

    function extend([dx, dy]: Point): void {
      if (trail.points.length >= MAX_STROKE_POINTS) return;
      trail = extendTrail(trail, [x + dx, y + dy], TOLERANCE);
      show();
    }

    show();
    followDrag(event, extend, () => commitPreview(label));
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
          {tip.feather !== undefined && <div style={{ width: `${100 * (1 - tip.feather)}%` }} />}
          {erase === altKey ? <Plus /> : <Minus />}
        </div>
      )}
    </div>
  );
  return (
    <>
      {surface}
      <Hint
        text={
          <>
            {invitations[erase ? 1 : 0]}. Hold {IS_MAC ? '⌥' : 'Alt'} to{' '}
            {modes[erase ? 0 : 1].toLowerCase()}; [ and ] change the size
          </>
        }
      >
        <Button onClick={putBrushAway}>Done</Button>
      </Hint>
    </>
  );
}

export function Brush(): ReactNode {
  const tool = useTools((state) => state.tool);
  const node = useCurrentPhoto((photo) => brushedNode(photo, tool));
  return node && <BrushSurface node={node} />;
}
