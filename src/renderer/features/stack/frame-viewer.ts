import { withFrameAlone } from '../../../core/editing/edit-stack.ts';
import { stackOf } from '../../../core/editing/stacked-photo.ts';
import type { StackFrame } from '../../../core/graph/stack-frames.ts';
import { setToolView, useLastFrame, viewNode, type ToolView } from '../../state/canvas/store.ts';
import { selectNodes } from '../../state/photos/editing.ts';
import { currentFrames } from '../../state/photos/stack-frames.ts';
import { currentPhoto, usePhotos } from '../../state/photos/store.ts';
import { putToolDown } from '../../state/tools.ts';
import { blinkTo, chooseFrame, useStack } from './store.ts';

/** How long each frame of a blink stays, counted from when it is painted. */
const BLINK_MILLISECONDS = 450;

export function chosenFrame(): StackFrame | undefined {
  return currentFrames().find(({ id }) => id === useStack.getState().chosenFrame);
}

function isMissing({ path = '' }: StackFrame): boolean {
  return currentPhoto()?.missing.includes(path) ?? false;
}

/** The chosen frame against the reference, or with no other chosen, every frame that is used. */
export function framesToBlink(): StackFrame[] {
  const frames = currentFrames().filter((frame) => frame.alignment?.used && !isMissing(frame));
  const chosen = frames.find(({ id }) => id === chosenFrame()?.id);
  return chosen && !chosen.isReference
    ? frames.filter((frame) => frame === chosen || frame.isReference)
    : frames.filter(({ included }) => included);
}

function blinkOn(): void {
  const ids = framesToBlink().map(({ id }) => id);
  const { blinkedFrame = '' } = useStack.getState();
  blinkTo(ids[(ids.indexOf(blinkedFrame) + 1) % ids.length]);
}

/** A frame that is missing has nothing to show, and leaves the result on the canvas. */
export function shownFrameOf(state: ReturnType<typeof useStack.getState>): string | undefined {
  const id = (state.blinking ? state.blinkedFrame : undefined) ?? state.chosenFrame;
  const frame = id === undefined ? undefined : currentFrames().find((each) => each.id === id);
  return frame && isMissing(frame) ? undefined : id;
}

function toolViewOf(frame: string): ToolView {
  return {
    reframes: true,
    derive: (document) => withFrameAlone(document, stackOf(document)?.id ?? '', frame),
  };
}

/** Has the canvas show the frame that is chosen or blinked to. Returns a function that stops it. */
export function showChosenFrames(): () => void {
  putToolDown();
  selectNodes([]);
  viewNode(undefined);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let shown: string | undefined;

  const subscriptions = [
    useStack.subscribe((state, before) => {
      const frame = shownFrameOf(state);
      if (frame !== shown) {
        shown = frame;
        setToolView(frame === undefined ? undefined : toolViewOf(frame));
      }
      if (state.blinking === before.blinking) return;
      clearTimeout(timer);
      if (!state.blinking) return;
      // The first frame may be the one on show, and then nothing would be painted.
      blinkTo(state.chosenFrame);
      blinkOn();
    }),
    useLastFrame.subscribe(() => {
      clearTimeout(timer);
      if (useStack.getState().blinking) timer = setTimeout(blinkOn, BLINK_MILLISECONDS);
    }),
    usePhotos.subscribe((state, before) => {
      // An undo can take the chosen frame away.
      const isGone = useStack.getState().chosenFrame !== undefined && !chosenFrame();
      if (isGone || state.currentId !== before.currentId) chooseFrame();
    }),
  ];
  return () => {
    chooseFrame();
    for (const unsubscribe of subscriptions) unsubscribe();
  };
}
