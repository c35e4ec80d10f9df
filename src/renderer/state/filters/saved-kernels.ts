import { useMemo } from 'react';
import { z } from 'zod';
import { KERNEL_EXAMPLES } from '../../../core/custom-kernel/examples.ts';
import type { GraphNode } from '../../../core/document/schema.ts';
import { kernel } from '../../../core/filters/combine/custom-kernel.ts';
import { showToast, showUndoable } from '../../base/controls/toast-store.ts';
import { remembered } from '../../base/storage/remembered.ts';
import type { Entry } from './entry.ts';

/** Its parameters are checked when it is used, like any node's, so one that is damaged spoils no other. */
const savedSchema = z.object({ name: z.string(), params: z.record(z.string(), z.unknown()) });
type SavedKernel = z.infer<typeof savedSchema>;

const useSaved = remembered<{ readonly saved: readonly SavedKernel[] }>(
  'kernels',
  z.object({ saved: z.array(savedSchema) }),
  { saved: [] },
);

function entryOf(
  kind: string,
  title: string,
  description: string,
  params: GraphNode['params'],
): Entry {
  const template = { type: kernel.name, label: title, params };
  return {
    key: `${kind} ${title}`,
    title,
    group: 'Kernels',
    description,
    filter: kernel,
    template,
  };
}

const BLANK: Entry = {
  ...entryOf('blank', 'New kernel', kernel.description, undefined),
  template: { type: kernel.name },
};

export const EXAMPLE_ENTRIES: readonly Entry[] = KERNEL_EXAMPLES.map(
  ({ title, description, expression }) => entryOf('example', title, description, { expression }),
);

export function useSavedEntries(): readonly Entry[] {
  const saved = useSaved((state) => state.saved);
  return useMemo(
    () =>
      saved.map(({ name, params }) => entryOf('saved', name, 'A kernel that you saved.', params)),
    [saved],
  );
}

export function isSaved({ key, title }: Entry): boolean {
  return key === `saved ${title}`;
}

export function useKernelEntries(): readonly Entry[] {
  const saved = useSavedEntries();
  return useMemo(() => [BLANK, ...saved, ...EXAMPLE_ENTRIES], [saved]);
}

/** Gives the kernel that had the name, if any. */
function put(name: string, params: SavedKernel['params'] | undefined): SavedKernel | undefined {
  const { saved } = useSaved.getState();
  const all = [
    ...saved.filter((each) => each.name !== name),
    ...(params ? [{ name, params }] : []),
  ];
  useSaved.setState({ saved: all.sort((a, b) => a.name.localeCompare(b.name)) });
  return saved.find((each) => each.name === name);
}

export function saveKernel(name: string, { params = {} }: GraphNode): void {
  const replaced = put(name, params);
  if (replaced)
    showUndoable(`Replaced “${name}” in your library.`, () => void put(name, replaced.params));
  else showToast({ kind: 'success', message: `Added “${name}” to your library.` });
}

export function deleteKernel(name: string): void {
  const deleted = put(name, undefined);
  if (deleted)
    showUndoable(`Deleted “${name}” from your library.`, () => void put(name, deleted.params));
}
