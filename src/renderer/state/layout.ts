import { z } from 'zod';
import { create } from 'zustand';
import type { DockSide } from './commands/contributions.ts';
import { remembered } from '../base/storage/remembered.ts';

const dockSchema = z.object({
  /** In CSS pixels, kept while it is collapsed. */
  size: z.number().positive(),
  collapsed: z.boolean(),
});
const docksSchema = z.object({ left: dockSchema, right: dockSchema, bottom: dockSchema });

type DockLayout = Readonly<z.infer<typeof dockSchema>>;

/** A first window that is smaller than this starts with the photo and its adjustments alone. */
const ROOMY = { width: 1200, height: 760 };

export const useDocks = remembered<Record<DockSide, DockLayout>>(
  'docks',
  docksSchema,
  {
    left: { size: 232, collapsed: innerWidth < ROOMY.width },
    right: { size: 300, collapsed: false },
    bottom: { size: 208, collapsed: innerHeight < ROOMY.height },
  },
  { isPerWindow: true },
);

export function updateDock(side: DockSide, change: Partial<DockLayout>): void {
  useDocks.setState((docks) => ({ [side]: { ...docks[side], ...change } }));
}

export const useView = create<{ readonly id: string }>(() => ({ id: 'edit' }));

export function showView(id: string): void {
  useView.setState({ id });
}

export function showGraph(): void {
  showView('edit');
  updateDock('bottom', { collapsed: false });
}
