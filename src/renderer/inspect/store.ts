import { create } from 'zustand';
import { passesOf } from '../../core/capture/schema.ts';
import type { Capture } from '../../core/capture/schema.ts';
import { updatePhoto } from '../photos/store.ts';
import { showView } from '../shell/layout-store.ts';

export interface OpenCapture {
  readonly id: string;
  readonly capture: Capture;
  /** The photo that it was taken of, unless it came from a file. */
  readonly photoId?: string | undefined;
  readonly frame: number;
  /** Counted from the first of that frame. */
  readonly pass: number;
}

interface Captures {
  readonly captures: readonly OpenCapture[];
  readonly currentId?: string | undefined;
  /** The frame that the current one is compared with. */
  readonly baseline?: { readonly id: string; readonly frame: number } | undefined;
}

/** Each holds a picture of every pass, which can come to tens of megabytes. */
const MAX_CAPTURES = 6;

export const useCaptures = create<Captures>(() => ({ captures: [] }));

export function currentCapture(state: Captures = useCaptures.getState()): OpenCapture | undefined {
  return state.captures.find(({ id }) => id === state.currentId);
}

function updateCurrent(change: Partial<OpenCapture>): void {
  useCaptures.setState(({ captures, currentId }) => ({
    captures: captures.map((open) => (open.id === currentId ? { ...open, ...change } : open)),
  }));
}

/** Shows it at the last pass of its first frame. The oldest makes room for it. */
export function addCapture(capture: Capture, photoId?: string): void {
  const id = crypto.randomUUID();
  const open = { id, capture, photoId, frame: 0, pass: passesOf(capture, 0).length - 1 };
  useCaptures.setState(({ captures }) => {
    return {
      captures: [...captures, open].slice(-MAX_CAPTURES),
      currentId: id,
      baseline: undefined,
    };
  });
  showView('inspect');
}

export function closeCapture(): void {
  useCaptures.setState(({ captures, currentId }) => {
    const index = captures.findIndex(({ id }) => id === currentId);
    const left = captures.filter(({ id }) => id !== currentId);
    return { captures: left, currentId: (left[index] ?? left.at(-1))?.id, baseline: undefined };
  });
}

export function renameCapture(name: string): void {
  const open = currentCapture();
  if (open) updateCurrent({ capture: { ...open.capture, name } });
}

/** Stays on the same pass where the frame has it, so that stepping through frames plays it. */
export function selectFrame(frame: number): void {
  const open = currentCapture();
  if (!open) return;
  const label = passesOf(open.capture, open.frame)[open.pass]?.label;
  const passes = passesOf(open.capture, frame);
  const same =
    passes[open.pass]?.label === label
      ? open.pass
      : passes.findIndex((pass) => pass.label === label);
  updateCurrent({ frame, pass: same < 0 ? passes.length - 1 : same });
}

/** Selects its nodes in the editor too. */
export function selectPass(pass: number): void {
  const open = currentCapture();
  if (!open) return;
  updateCurrent({ pass });
  const nodes = passesOf(open.capture, open.frame)[pass]?.nodes ?? [];
  updatePhoto(open.photoId, ({ document }) => ({
    selection: nodes.filter((id) => document.nodes.some((node) => node.id === id)),
  }));
}
