import { create } from 'zustand';

interface Sought {
  readonly node?: string;
  readonly parameter?: string;
}

/** Set for one render: the node's card unfolds, and the parameter's slider takes the focus. */
export const useSought = create<Sought>(() => ({}));
