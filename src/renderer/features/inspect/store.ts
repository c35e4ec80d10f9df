import { create } from 'zustand';
import { passesOf, type Capture } from '../../../core/capture/schema.ts';
import { updatePhoto } from '../../state/photos/store.ts';
import { showView } from '../../state/layout.ts';

export interface OpenCapture {
  readonly id: string;
  readonly capture: Capture;
  /** The photo that it was taken of, unless it came from a file. */
  readonly photoId?: string | undefined;
  readonly frame: number;
  /** Counted from the first of that frame. */
  readonly pass: number;
  /** The node by which that pass was chosen, if one was. */
  readonly node?: string | undefined;
  /** It is in a file, so closing it loses nothing. */
  readonly saved?: boolean;
}

interface Captures {
  readonly captures: readonly OpenCapture[];
  readonly currentId?: string | undefined;
  /** The frame that the current one is compared with. */
  readonly baseline?: { readonly id: string; readonly frame: number } | undefined;
}

/** Each holds a picture of every pass, which can come to tens of megabytes. */
export const MAX_CAPTURES = 6;

export const useCaptures = create<Captures>(() => ({ captures: [] }));

export function currentCapture(state: Captures = useCaptures.getState()): OpenCapture | undefined {
  return state.captures.find(({ id }) => id === state.currentId);
}

export function updateCapture(id: string | undefined, change: Partial<OpenCapture>): void {
  useCaptures.setState(({ captures }) => ({
    captures: captures.map((open) => (open.id === id ? { ...open, ...change } : open)),
  }));
}

function updateCurrent(change: Partial<OpenCapture>): void {
  updateCapture(useCaptures.getState().currentId, change);
}

/** What another capture would close, once the list is full: the oldest saved one, or the oldest. */
export function nextToClose({ captures }: Captures): OpenCapture | undefined {
  if (captures.length < MAX_CAPTURES) return undefined;
  return captures.find(({ saved }) => saved) ?? captures[0];
}

export type NewCapture = Pick<OpenCapture, 'capture' | 'photoId' | 'node' | 'saved'>;

/**
 * Shows it at the pass that finishes its node, or else at the last of its first frame.
 * Returns the capture that made room for it.
 */
export function addCapture(added: NewCapture): OpenCapture | undefined {
  const id = crypto.randomUUID();
  const passes = passesOf(added.capture, 0);
  const finishing = passes.findLastIndex(({ nodes }) => nodes.some((node) => node === added.node));
  const open = { ...added, id, frame: 0, pass: finishing < 0 ? passes.length - 1 : finishing };
  const closed = nextToClose(useCaptures.getState());
  useCaptures.setState(({ captures }) => ({
    captures: [...captures.filter((each) => each !== closed), open],
    currentId: id,
    baseline: undefined,
  }));
  showView('inspect');
  return closed;
}

export function titleOf({ capture }: OpenCapture): string {
  return capture.name || 'Untitled';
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
export function selectPass(pass: number, node?: string): void {
  const open = currentCapture();
  if (!open) return;
  updateCurrent({ pass, node });
  const nodes = passesOf(open.capture, open.frame)[pass]?.nodes ?? [];
  updatePhoto(open.photoId, ({ document }) => ({
    selection: nodes.filter((id) => document.nodes.some((node) => node.id === id)),
  }));
}

export function selectCapture(currentId: string | undefined): void {
  useCaptures.setState({ currentId });
}

export function compareWith(baseline: Captures['baseline']): void {
  useCaptures.setState({ baseline });
}
