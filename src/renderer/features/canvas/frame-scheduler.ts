import {
  FIRST_DRAFT_BYTES,
  LEAST_FIRST_BYTES,
  draftBudget,
  laggingFrames,
  withFrame,
  type Pace,
} from './draft-budget.ts';
import {
  backdropRequest,
  bytesOf,
  draftRequest,
  fullRequest,
  isWhole,
  sameSubject,
  satisfies,
  type FrameRequest,
  type Scene,
  type Subject,
} from './frame-request.ts';

/** How long the pointer stays still before it counts as resting. */
export const REST_MILLISECONDS = 160;

export interface FrameScheduler {
  /** Says what should be on the canvas now. Cheap when nothing has changed. */
  show(scene: Scene): void;
  /** Asks for the frame on the canvas again. */
  redraw(): void;
  stop(): void;
}

/**
 * Keeps one frame in flight, always for the latest scene: drafts while it moves, then the full
 * frame, then nothing. `render` deals with its own failures, which are not retried, and may
 * call `arrived` before it paints, so that the engine works on the next frame meanwhile; it passes
 * the milliseconds that the frame waited to begin, which say nothing of its size. `dryRun`
 * renders a draft unseen, so that the engine has shrunk the photo for it before a drag needs that.
 */
export function createFrameScheduler(
  render: (request: FrameRequest, arrived: (waited?: number) => void) => Promise<void>,
  dryRun?: (request: FrameRequest) => void,
): FrameScheduler {
  let scene: Scene | undefined;
  let lastView: FrameRequest | undefined;
  let lastWhole: Subject | undefined;
  let inFlight = false;
  let moving = false;
  let pace: Pace = [];
  let budget = FIRST_DRAFT_BYTES;
  let dryRunPlace = '';
  let restTimer: ReturnType<typeof setTimeout> | undefined;

  function nextRequest(latest: Scene): FrameRequest | undefined {
    const full = fullRequest(latest);
    const wanted = moving
      ? { ...draftRequest(latest, budget), ...(latest.measures && { dragging: true }) }
      : full;
    if (!satisfies(lastView, full) && !satisfies(lastView, wanted)) return wanted;
    if (moving || latest.midGesture || sameSubject(lastWhole, latest.subject)) return undefined;
    return backdropRequest(latest);
  }

  function advance(): void {
    if (inFlight || !scene) return;
    const request = nextRequest(scene);
    if (!request) return idle(scene);
    if (request.purpose !== 'backdrop') lastView = request;
    if (isWhole(request.region, scene.picture, request.scale)) lastWhole = request.subject;
    inFlight = true;
    const started = performance.now();
    let landed = false;
    const arrived = (waited: number = 0): void => {
      if (landed) return;
      landed = true;
      pace = withFrame(pace, bytesOf(request), performance.now() - started - waited);
      const lagging = request.purpose === 'draft' && laggingFrames(pace);
      if (lagging) {
        budget = Math.min(budget, draftBudget(lagging));
        pace = lagging;
      }
      inFlight = false;
      advance();
    };
    void render(request, arrived).finally(arrived);
  }

  function idle(latest: Scene): void {
    if (restTimer !== undefined || latest.midGesture) return;
    // A change of scale misses the engine's cache, so within a gesture only lag brings one.
    budget = Math.max(draftBudget(pace, bytesOf(fullRequest(latest))), LEAST_FIRST_BYTES);
    const draft = draftRequest(latest, budget);
    const place = JSON.stringify([draft.scale, draft.region]);
    if (draft.purpose === 'draft' && place !== dryRunPlace) dryRun?.(draft);
    dryRunPlace = place;
  }

  function rest(): void {
    restTimer = undefined;
    moving = false;
    advance();
  }

  return {
    show(next) {
      const edited = !sameSubject(scene?.subject, next.subject);
      const moved = JSON.stringify(scene?.placement) !== JSON.stringify(next.placement);
      const lifted = scene?.midGesture === true && !next.midGesture;
      if (edited || moved || lifted) {
        // One jump of the view goes straight to the full frame; a run of them is a pan or a pinch.
        moving = next.midGesture || (moved && !edited && restTimer !== undefined);
        clearTimeout(restTimer);
        restTimer = setTimeout(rest, REST_MILLISECONDS);
      }
      scene = next;
      advance();
    },

    redraw() {
      lastView = undefined;
      advance();
    },

    stop() {
      scene = undefined;
      clearTimeout(restTimer);
    },
  };
}
