import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import type { DockSide } from '../feature.ts';

interface DockLayout {
  /** In CSS pixels, kept while it is collapsed. */
  readonly size: number;
  readonly collapsed: boolean;
}

export const useDocks = create<Readonly<Record<DockSide, DockLayout>>>()(
  persist(
    (): Record<DockSide, DockLayout> => ({
      left: { size: 232, collapsed: false },
      right: { size: 300, collapsed: false },
      bottom: { size: 240, collapsed: false },
    }),
    { name: 'docks', version: 1 },
  ),
);

export function updateDock(side: DockSide, change: Partial<DockLayout>): void {
  useDocks.setState((docks) => ({ [side]: { ...docks[side], ...change } }));
}

export const useView = create<{ readonly id: string }>(() => ({ id: 'edit' }));

export function showView(id: string): void {
  useView.setState({ id });
}
