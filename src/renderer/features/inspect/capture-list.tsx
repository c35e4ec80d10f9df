import { Camera, Film, FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { ListBox } from '../../base/controls/list-box.tsx';
import { CommandButton } from '../../state/commands/command-button.tsx';
import { captureFrames } from './capture-dialog.tsx';
import { captureFrame, openCapture } from './commands.ts';
import styles from './inspect.module.css';
import { countOf, formatTime } from './quantities.ts';
import {
  nextToClose,
  selectCapture,
  selectFrame,
  titleOf,
  useCaptures,
  type OpenCapture,
} from './store.ts';
import { TimeBar } from './timeline.tsx';
import shared from '../../base/theme/shared.module.css';

const WHEN = new Intl.DateTimeFormat('en-GB', {
  day: 'numeric',
  month: 'short',
  hour: '2-digit',
  minute: '2-digit',
});

export function CaptureList({ open }: { readonly open: OpenCapture }): ReactNode {
  const captures = useCaptures((state) => state.captures);
  const leaving = useCaptures(nextToClose);
  const { frames } = open.capture;
  const slowest = Math.max(...frames.map(({ milliseconds }) => milliseconds));
  return (
    <section className={styles.sidebar} aria-label="Captures and frames">
      <div className={styles.bar}>
        <h2 className={styles.heading}>Captures</h2>
        <div className={styles.icons}>
          <CommandButton command={captureFrame} icon={Camera} />
          <CommandButton command={captureFrames} icon={Film} />
          <CommandButton command={openCapture} icon={FolderOpen} />
        </div>
      </div>
      <ListBox
        label="Captures"
        selected={captures.indexOf(open)}
        onSelect={(index) => selectCapture(captures[index]?.id)}
        rows={captures.map((each) => (
          <div key={each.id} title={each.capture.name}>
            <p className={shared.truncated}>{titleOf(each)}</p>
            <p className={styles.note}>
              {countOf(each.capture.frames.length, 'frame', 'frames')} ·{' '}
              {WHEN.format(new Date(each.capture.created))}
            </p>
            {each === leaving && <p className={styles.note}>The next capture closes this</p>}
          </div>
        ))}
      />
      {frames.length > 1 && (
        <>
          <div className={styles.bar}>
            <h2 className={styles.heading}>Frames</h2>
          </div>
          <ListBox
            label="Frames"
            selected={open.frame}
            onSelect={selectFrame}
            rows={frames.map(({ label, milliseconds }, index) => (
              <div key={index} className={styles.frame} title={label}>
                <span>{index + 1}</span>
                <TimeBar start={0} length={milliseconds} total={slowest} />
                <span>{formatTime(milliseconds)}</span>
              </div>
            ))}
          />
        </>
      )}
    </section>
  );
}
