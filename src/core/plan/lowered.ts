import type { Picture } from '../operations/picture.ts';

/** A node that is `waiting` needs a slow resource that has not been made yet. */
export type DropReason = 'unused' | 'bypassed' | 'neutral' | 'problem' | 'waiting';

export interface Owner {
  readonly id: string;
  readonly label: string;
}

/** A sentence about something that is no error. */
export interface Notice {
  readonly node: string;
  readonly message: string;
}

/** A document as kernel calls, for one output at one scale. */
export interface Lowered {
  readonly picture: Picture;
  /** The node that each value was made for, by key. */
  readonly owners: ReadonlyMap<string, Owner>;
  /** The keys of the values that are a node's result. */
  readonly results: ReadonlySet<string>;
  readonly dropped: ReadonlyMap<string, DropReason>;
  readonly notices?: readonly Notice[];
  /** The keys of values that get a buffer of their own, since a later frame will start from them. */
  readonly checkpoints?: ReadonlySet<string>;
}
