import { useReactFlow, useViewportStore } from '@xyflow/react';
import type { OnMoveStart } from '@xyflow/react';
import { useCallback, useEffect, useRef } from 'react';
import { union } from '../../../core/geometry.ts';
import { bringingIn, fitted, revealing, shows } from './framing.ts';
import type { Layout } from '../graph/layout.ts';
import { graphElement, useGraph } from './store.ts';

export const MIN_ZOOM = 0.1;
/** Unasked, the graph shrinks no further than its names can be read. */
const READABLE_ZOOM = 0.7;
/** To show all that has just been added, it shrinks as far as its pictures can be told apart. */
const OVERVIEW_ZOOM = 0.4;
const GLIDE = { duration: 180, interpolate: 'linear' } as const;

/**
 * Keeps the whole graph in view as it and its panel change, until the user pans or zooms, and
 * always new nodes and the active one. Give the result to `onMoveStart`.
 */
export function useFraming(layout: Layout, activeId: string | undefined): OnMoveStart {
  const flow = useReactFlow();
  const ready = flow.viewportInitialized;
  const width = useViewportStore((viewport) => viewport.width);
  const height = useViewportStore((viewport) => viewport.height);
  const fitRequests = useGraph((graph) => graph.fitRequests);
  const last = useRef({ following: true, width: 0, height: 0, fitRequests, layout });

  useEffect(() => {
    if (!ready || width === 0 || height === 0) return;
    const pane = { width, height };
    const before = last.current;
    const asked = fitRequests !== before.fitRequests;
    const resized = width !== before.width || height !== before.height;
    const following = before.following || asked;
    last.current = { following, width, height, fitRequests, layout };

    const current = flow.getViewport();
    const bounds = [...layout.values()].reduce(union);
    const rearranged = layout !== before.layout;
    const outgrown =
      rearranged && (!shows(current, bounds, pane) || layout.size < before.layout.size);
    const whole = fitted(bounds, pane, asked ? MIN_ZOOM : Math.min(READABLE_ZOOM, current.zoom));
    const keepsPlace = !resized && !shows(whole, bounds, pane);
    const refits = asked || (following && (resized || outgrown));
    let next = refits && (asked || !keepsPlace) ? whole : current;

    // A node that is being pressed stays under the pointer.
    const active =
      activeId !== undefined && !graphElement()?.matches(':active') && layout.get(activeId);
    const added = [...layout].flatMap(([id, rect]) => (before.layout.has(id) ? [] : rect));
    if (added[0] && !asked) {
      next = bringingIn(next, added.reduce(union, active || added[0]), pane, OVERVIEW_ZOOM);
    }
    if (active && !asked) next = revealing(next, active, pane);
    if (JSON.stringify(next) === JSON.stringify(current)) return;
    const still = resized || matchMedia('(prefers-reduced-motion: reduce)').matches;
    void flow.setViewport(next, still ? undefined : GLIDE);
  }, [flow, ready, width, height, fitRequests, layout, activeId]);

  useEffect(
    () =>
      useGraph.subscribe(({ zoomSteps }, before) => {
        if (zoomSteps === before.zoomSteps) return;
        last.current.following = false;
        void (zoomSteps > before.zoomSteps ? flow.zoomIn() : flow.zoomOut());
      }),
    [flow],
  );

  return useCallback((event) => {
    if (event) last.current.following = false;
  }, []);
}
