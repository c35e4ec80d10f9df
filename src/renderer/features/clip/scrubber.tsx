import { Pause, Play, StepBack, StepForward } from 'lucide-react';
import { useEffect, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { formatTime, frameIndexAt } from '../../../core/clip.ts';
import type { ClipInfo } from '../../../core/picture-info.ts';
import slider from '../../base/controls/slider.module.css';
import { CommandButton } from '../../state/commands/command-button.tsx';
import { runCommand, type Command } from '../../state/commands/command.ts';
import {
  clipOf,
  frameOf,
  goToFrame,
  isPlaying,
  pause,
  play,
  usePlayback,
} from '../../state/photos/playhead.ts';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import styles from './scrubber.module.css';

const FOR_A_CLIP = {
  menu: 'View',
  submenu: 'Clip',
  enabled: () => clipOf() !== undefined,
} as const;

export const playOrPause: Command = {
  id: 'clip-play',
  title: 'Play or pause',
  shortcut: 'K',
  ...FOR_A_CLIP,
  run: () => (isPlaying() ? pause() : play()),
};

export const previousFrame: Command = {
  id: 'clip-previous-frame',
  title: 'Previous frame',
  shortcut: ',',
  ...FOR_A_CLIP,
  run: () => goToFrame(frameOf() - 1),
};

export const nextFrame: Command = {
  id: 'clip-next-frame',
  title: 'Next frame',
  shortcut: '.',
  ...FOR_A_CLIP,
  run: () => goToFrame(frameOf() + 1),
};

/** Arrows move by a frame, and by a second with Shift. */
function frameAfterKey({ key, shiftKey }: KeyboardEvent, { times }: ClipInfo): number | undefined {
  const frame = frameOf();
  const bySecond = (way: number): number => frameIndexAt(times, times[frame]! + way);
  const step = (way: number): number => (shiftKey ? bySecond(way) : frame + way);
  return {
    ArrowLeft: step(-1),
    ArrowDown: step(-1),
    ArrowRight: step(1),
    ArrowUp: step(1),
    PageDown: bySecond(-1),
    PageUp: bySecond(1),
    Home: 0,
    End: times.length - 1,
  }[key];
}

function Timeline({ clip }: { readonly clip: ClipInfo }): ReactNode {
  const { times, duration } = clip;
  const frame = useCurrentPhoto(frameOf) ?? 0;
  const [time = 0, last = 0] = [times[frame], times.at(-1)];
  const position = `${last > 0 ? (100 * time) / last : 0}%`;

  function drag({ currentTarget: rail, type, button, pointerId, clientX }: PointerEvent): void {
    if (type === 'pointerdown' && button === 0) rail.setPointerCapture(pointerId);
    if (!rail.hasPointerCapture(pointerId)) return;
    const { left, width } = rail.getBoundingClientRect();
    goToFrame(frameIndexAt(times, (last * (clientX - left)) / width));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.metaKey || event.ctrlKey) return;
    const wanted = frameAfterKey(event, clip);
    if (wanted !== undefined) goToFrame(wanted);
    else if (event.key === ' ') void runCommand(playOrPause);
    else return;
    event.preventDefault();
  }

  return (
    <>
      <div
        className={`${slider.rail} ${styles.rail}`}
        role="slider"
        tabIndex={0}
        aria-label="Playhead"
        aria-valuemin={1}
        aria-valuemax={times.length}
        aria-valuenow={frame + 1}
        aria-valuetext={`${formatTime(time)}, frame ${frame + 1} of ${times.length}`}
        onPointerDown={drag}
        onPointerMove={drag}
        onKeyDown={onKeyDown}
      >
        <div className={slider.track} />
        <div className={slider.fill} data-from-end style={{ left: 0, width: position }} />
        <div className={slider.thumb} style={{ left: position }} />
      </div>
      <span className={styles.time} title={`Frame ${frame + 1} of ${times.length}`}>
        <strong>{formatTime(time)}</strong> / {formatTime(duration)}
      </span>
    </>
  );
}

export function Scrubber(): ReactNode {
  const clip = useCurrentPhoto(clipOf);
  const playing = usePlayback(isPlaying);
  useEffect(() => pause, [clip]);
  if (!clip) return null;
  return (
    <section className={styles.scrubber} aria-label="Clip">
      <div className={styles.buttons}>
        <CommandButton command={previousFrame} icon={StepBack} />
        <CommandButton command={playOrPause} icon={playing ? Pause : Play} />
        <CommandButton command={nextFrame} icon={StepForward} />
      </div>
      <Timeline clip={clip} />
    </section>
  );
}
