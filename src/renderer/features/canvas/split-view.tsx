import { ChevronsLeftRight } from 'lucide-react';
import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { clamp } from '../../../core/geometry.ts';
import { setSplit, useCanvas } from '../../state/canvas/store.ts';
import type { Command } from '../../state/commands/command.ts';
import { hasPhoto, useCurrentPhoto } from '../../state/photos/store.ts';
import styles from './canvas.module.css';
import { presentOriginal } from './original-presenter.ts';

const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -0.02, ArrowRight: 0.02 };

export const splitView: Command = {
  id: 'split-view',
  title: 'Before and after',
  menu: 'View',
  shortcut: 'Y',
  enabled: hasPhoto,
  checked: () => useCanvas.getState().split !== undefined,
  run: () => setSplit(useCanvas.getState().split === undefined ? 0.5 : undefined),
};

function showOriginalIn(element: HTMLElement | null): (() => void) | undefined {
  return element ? presentOriginal(element) : undefined;
}

function splitAt(fraction: number): void {
  setSplit(clamp(fraction, 0.02, 0.98));
}

function onPointerMove({ currentTarget, pointerId, clientX }: PointerEvent): void {
  const stage = currentTarget.parentElement?.getBoundingClientRect();
  if (!stage || !currentTarget.hasPointerCapture(pointerId)) return;
  splitAt((clientX - stage.left) / stage.width);
}

export function SplitView(): ReactNode {
  const split = useCanvas((state) => state.split);
  const photoId = useCurrentPhoto((photo) => photo.id);
  if (split === undefined) return null;

  const onKeyDown = ({ key }: KeyboardEvent): void => splitAt(split + (STEPS[key] ?? 0));
  return (
    <>
      <div
        key={photoId}
        ref={showOriginalIn}
        className={styles.frames}
        style={{ clipPath: `inset(0 ${100 - split * 100}% 0 0)` }}
      />
      <div
        className={styles.divider}
        style={{ left: `${split * 100}%` }}
        role="slider"
        tabIndex={0}
        aria-label="Divider between before and after"
        aria-valuenow={Math.round(split * 100)}
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={onPointerMove}
        onKeyDown={onKeyDown}
      >
        <span>Before</span>
        <ChevronsLeftRight />
        <span>After</span>
      </div>
    </>
  );
}
