import { Anchor, Check, FileQuestionMark, Layers, Minus, Plus, Repeat } from 'lucide-react';
import { useMemo, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { frameDocument } from '../../../core/graph/clock.ts';
import { isUsed, type StackFrame } from '../../../core/graph/stack-frames.ts';
import { ListBox } from '../../base/controls/list-box.tsx';
import { CommandButton } from '../../state/commands/command-button.tsx';
import { runCommand } from '../../state/commands/command.ts';
import { matchesShortcut } from '../../state/commands/shortcut.ts';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { Thumbnail } from '../../state/thumbnails/thumbnail.tsx';
import { UneditedThumbnail } from '../../state/thumbnails/unedited-thumbnail.tsx';
import { addMoreFrames, blink, chooseReference, dropFrame, includeFrame } from './commands.ts';
import { toggleIncluded } from './editing.ts';
import { statusOf, summaryOf } from './frame-status.ts';
import styles from './stack.module.css';
import { chooseFrame, useStack } from './store.ts';
import shared from '../../base/theme/shared.module.css';

const PICTURE = { width: 54, height: 40 };

function ResultRow({ frames }: { readonly frames: readonly StackFrame[] }): ReactNode {
  return (
    <div className={styles.frame} data-used>
      <span className={styles.picture} style={PICTURE}>
        <Layers />
      </span>
      <strong>Result</strong>
      <small>{summaryOf(frames)}</small>
    </div>
  );
}

function FramePicture({ frame: { path, frame } }: { readonly frame: StackFrame }): ReactNode {
  const held = useMemo(() => path && frame > 0 && frameDocument(path, frame), [path, frame]);
  if (held) return <Thumbnail document={held} size={PICTURE} fit="contain" />;
  return path && <UneditedThumbnail id={path} path={path} size={PICTURE} />;
}

function FrameRow({ frame }: { readonly frame: StackFrame }): ReactNode {
  const { name, path = '', included } = frame;
  const isMissing = useCurrentPhoto(({ missing }) => missing.includes(path)) ?? false;
  const { tone, text } = statusOf(frame, isMissing);
  function toggle(event: MouseEvent): void {
    event.stopPropagation();
    toggleIncluded(frame);
  }
  return (
    <div className={styles.frame} data-used={isUsed(frame)}>
      <span className={styles.picture} style={PICTURE}>
        {isMissing ? <FileQuestionMark /> : <FramePicture frame={frame} />}
      </span>
      <strong className={shared.truncated} title={name}>
        {name}
      </strong>
      <small data-tone={tone}>{text}</small>
      {/* An option can hold no control, so the keyboard has Space instead. */}
      <span
        className={styles.tick}
        title={included ? 'Exclude' : 'Include'}
        aria-hidden
        data-checked={included}
        onClick={toggle}
      >
        <Check />
      </span>
    </div>
  );
}

function onKeyDown(event: KeyboardEvent): void {
  const inList = event.target instanceof Element && event.target.role === 'listbox';
  const press = { ...event, key: inList && event.key === ' ' ? 'Space' : event.key };
  const command = [includeFrame, chooseReference, dropFrame, blink].find(({ keys }) =>
    keys?.some((shortcut) => matchesShortcut(shortcut, press)),
  );
  if (command) void runCommand(command);
  else if (event.key === 'Escape') chooseFrame();
  else return;
  event.preventDefault();
}

export function FrameList({ frames }: { readonly frames: readonly StackFrame[] }): ReactNode {
  const chosen = useStack(({ chosenFrame }) => frames.findIndex(({ id }) => id === chosenFrame));
  const blinking = useStack((state) => state.blinking);

  return (
    <section className={styles.frames} aria-label="Frames" onKeyDown={onKeyDown}>
      <header className={styles.bar}>
        <h2>Frames</h2>
        <span>
          <CommandButton command={dropFrame} icon={Minus} />
          <CommandButton command={addMoreFrames} icon={Plus} />
        </span>
      </header>
      <ListBox
        label="Frames"
        rows={[
          <ResultRow key="" frames={frames} />,
          ...frames.map((frame) => <FrameRow key={frame.id} frame={frame} />),
        ]}
        selected={chosen + 1}
        onSelect={(row) => chooseFrame(frames[row - 1]?.id)}
      />
      <footer>
        <CommandButton command={blink} variant="quiet" pressed={blinking}>
          <Repeat />
          Blink
        </CommandButton>
        <CommandButton command={chooseReference} variant="quiet">
          <Anchor />
          Make reference
        </CommandButton>
      </footer>
    </section>
  );
}
