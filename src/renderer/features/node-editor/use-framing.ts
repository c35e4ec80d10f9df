import { useReactFlow, useViewportStore, type OnMoveStart, type Viewport } from '@xyflow/react';
import { useCallback, useEffect, useRef } from 'react';
import { clamp, union, type Rect, type Size } from '../../../core/geometry.ts';
import type { Layout } from '../../base/node-layout/free-space.ts';
import { graphElement, useGraph } from './store.ts';

const MARGIN = 14;

export function fitted(bounds: Rect, pane: Size, minZoom: number): Viewport {
  const room = { width: pane.width - 2 * MARGIN, height: pane.height - 2 * MARGIN };
  const zoom = clamp(Math.min(room.width / bounds.width, room.height / bounds.height), minZoom, 1);
  // What is too large starts at its top left, where the photo is.
  return {
    x: Math.max(MARGIN, (pane.width - bounds.width * zoom) / 2) - bounds.x * zoom,
    y: Math.max(MARGIN, (pane.height - bounds.height * zoom) / 2) - bounds.y * zoom,
    zoom,
  };
}

/** Pans by as little as shows `rect`, and not at all if it is in view. */
export function revealing(viewport: Viewport, rect: Rect, pane: Size): Viewport {
  const { zoom } = viewport;
  function along(offset: number, start: number, length: number, room: number): number {
    const [least, most] = [-start * zoom, room - (start + length) * zoom];
    return offset >= least && offset <= most
      ? offset
      : clamp(offset, least + MARGIN, most - MARGIN);
  }
  return {
    x: along(viewport.x, rect.x, rect.width, pane.width),
    y: along(viewport.y, rect.y, rect.height, pane.height),
    zoom,
  };
}

export function shows(viewport: Viewport, rect: Rect, pane: Size): boolean {
  const { x, y } = revealing(viewport, rect, pane);
  return x === viewport.x && y === viewport.y;
}

/** Shows `rect`, drawing back as far as `minZoom` if panning is not enough. */
function bringingIn(viewport: Viewport, rect: Rect, pane: Size, minZoom: number): Viewport {
  const whole = fitted(rect, pane, Math.min(minZoom, viewport.zoom));
  return whole.zoom < viewport.zoom ? whole : revealing(viewport, rect, pane);
}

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
