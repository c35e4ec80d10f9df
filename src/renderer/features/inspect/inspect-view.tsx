import { ScanSearch } from 'lucide-react';
import { useMemo, type DragEvent, type ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { passesOf } from '../../../core/capture/schema.ts';
import surfaces from '../../base/controls/surfaces.module.css';
import { CommandButton } from '../../state/commands/command-button.tsx';
import { CaptureBar } from './capture-bar.tsx';
import { captureFrames } from './capture-dialog.tsx';
import { isCaptureFile, openCaptures } from './capture-files.ts';
import { CaptureList } from './capture-list.tsx';
import { captureFrame, openCapture } from './commands.ts';
import { Comparison } from './comparison.tsx';
import { GraphPanel } from './graph-panel.tsx';
import styles from './inspect.module.css';
import { PassDetails } from './pass-details.tsx';
import { currentCapture, useCaptures, type OpenCapture } from './store.ts';
import { Timeline } from './timeline.tsx';

function Invitation(): ReactNode {
  return (
    <div className={styles.invitation}>
      <ScanSearch />
      <h2>See how a frame is made</h2>
      <p>A capture shows every pass of a frame, with its time, its source and its pixels.</p>
      <div>
        <CommandButton command={captureFrame} variant="primary" />
        <CommandButton command={captureFrames} />
        <CommandButton command={openCapture} />
      </div>
    </div>
  );
}

function FrameInspector({ open }: { readonly open: OpenCapture }): ReactNode {
  const { capture, frame: index, pass: selected } = open;
  const passes = useMemo(() => passesOf(capture, index), [capture, index]);
  const [frame, pass] = [capture.frames[index], passes[selected]];
  if (!frame || !pass) return null;
  return (
    <Group orientation="horizontal">
      <Panel id="capture-graph" defaultSize="27%" minSize={248}>
        <GraphPanel frame={frame} passes={passes} selected={selected} />
      </Panel>
      <Separator className={surfaces.handle} aria-label="Graph size" />
      <Panel id="capture-passes" minSize={480}>
        <Group orientation="vertical">
          <Panel id="capture-details" minSize={280}>
            <PassDetails open={open} pass={pass} />
          </Panel>
          <Separator className={surfaces.handle} aria-label="Timeline size" />
          <Panel id="capture-timeline" defaultSize="32%" minSize={96}>
            <Timeline passes={passes} selected={selected} />
          </Panel>
        </Group>
      </Panel>
    </Group>
  );
}

/** Any other file is left for the window to open as a photo. */
function onDrop(event: DragEvent): void {
  const files = [...event.dataTransfer.files];
  if (!files.every(isCaptureFile)) return;
  event.preventDefault();
  void openCaptures(files);
}

export function InspectView(): ReactNode {
  const open = useCaptures(currentCapture);
  const baseline = useCaptures((state) => state.baseline);
  const other = useCaptures(({ captures }) => captures.find(({ id }) => id === baseline?.id));
  return (
    <div className={styles.view} onDrop={onDrop}>
      {open ? (
        <>
          <CaptureList open={open} />
          <div className={styles.workspace}>
            <CaptureBar open={open} />
            {baseline && other ? (
              <Comparison before={{ ...other, frame: baseline.frame }} after={open} />
            ) : (
              <FrameInspector open={open} />
            )}
          </div>
        </>
      ) : (
        <Invitation />
      )}
    </div>
  );
}
