import { create } from 'zustand';
import type { Suggestion } from '../../../core/stack/goals.ts';

interface StackState {
  /** By photo id. */
  readonly suggestions: ReadonlyMap<string, Suggestion>;
  /** The id of the node of the frame that is chosen, and shown in place of the result. */
  readonly chosenFrame?: string;
  readonly blinking: boolean;
  /** The frame that the blink has reached. */
  readonly blinkedFrame?: string;
  /** Whether the view asks for a new stack's frames, though the current photo is a stack. */
  readonly startingAnother: boolean;
}

export const useStack = create<StackState>(() => ({
  suggestions: new Map(),
  blinking: false,
  startingAnother: false,
}));

export function keepSuggestion(photoId: string, suggestion: Suggestion): void {
  useStack.setState(({ suggestions }) => ({
    suggestions: new Map(suggestions).set(photoId, suggestion),
  }));
}

/** With no frame, the result is shown. */
export function chooseFrame(chosenFrame?: string): void {
  useStack.setState({ chosenFrame, blinking: false });
}

export function toggleBlinking(): void {
  useStack.setState(({ blinking }) => ({ blinking: !blinking }));
}

export function blinkTo(blinkedFrame: string | undefined): void {
  useStack.setState({ blinkedFrame });
}

export function setStartingAnother(startingAnother: boolean): void {
  useStack.setState({ startingAnother });
}
