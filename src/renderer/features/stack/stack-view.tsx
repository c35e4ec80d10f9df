import { useEffect, type DragEvent, type ReactNode } from 'react';
import type { GraphNode, TintypeDocument } from '../../../core/document/schema.ts';
import { stackOf } from '../../../core/editing/stacked-photo.ts';
import { isDocumentName } from '../../../core/file-names.ts';
import { framesOf } from '../../../core/graph/stack-frames.ts';
import surfaces from '../../base/controls/surfaces.module.css';
import { showError } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import { droppedFiles } from '../../base/host/dropped-files.ts';
import { useView } from '../../state/layout.ts';
import { stackFiles } from '../../state/opening/new-stack.ts';
import { currentFrames } from '../../state/photos/stack-frames.ts';
import { useCurrentPhoto, usePhotos } from '../../state/photos/store.ts';
import { Canvas, OriginalBadge, SplitView } from '../canvas/index.ts';
import { WorkStatus } from '../resources/index.ts';
import { MissingFile } from '../saving/index.ts';
import { FrameList } from './frame-list.tsx';
import { showChosenFrames, shownFrameOf } from './frame-viewer.ts';
import { GoalPanel } from './goal-panel.tsx';
import { Invitation } from './invitation.tsx';
import styles from './stack.module.css';
import { setStartingAnother, useStack } from './store.ts';

function FrameBadge(): ReactNode {
  const id = useStack(shownFrameOf);
  const frame = currentFrames().find((each) => each.id === id);
  return frame && <p className={surfaces.badge}>{frame.name}</p>;
}

const OVERLAYS = [SplitView, OriginalBadge, FrameBadge, MissingFile, WorkStatus];

interface WorkspaceProps {
  readonly document: TintypeDocument;
  readonly stack: GraphNode;
}

function Workspace({ document, stack }: WorkspaceProps): ReactNode {
  useEffect(showChosenFrames, []);
  return (
    <>
      <FrameList frames={framesOf(document, stack)} />
      <div className={styles.stage}>
        <Canvas overlays={OVERLAYS} />
      </div>
      <GoalPanel stack={stack} />
    </>
  );
}

/** Documents go on to the window, which opens them. */
function stackDropped(event: DragEvent): void {
  const files = [...event.dataTransfer.files];
  if (files.length === 0 || files.some(({ name }) => isDocumentName(name))) return;
  event.preventDefault();
  droppedFiles(event.dataTransfer)
    .then((frames) => stackFiles((controls) => host.openDropped(frames, controls)))
    .catch(showError);
}

export function StackView(): ReactNode {
  const document = useCurrentPhoto(({ history }) => history.present.document);
  const startingAnother = useStack((state) => state.startingAnother);
  const stack = document && stackOf(document);
  return (
    <div className={styles.view} onDrop={stackDropped}>
      {stack && !startingAnother ? <Workspace document={document} stack={stack} /> : <Invitation />}
    </div>
  );
}

/** Choosing a stack, or coming back to the view, shows that stack rather than the invitation. */
export function followViewAndPhoto(): void {
  const stopAsking = (): void => setStartingAnother(false);
  useView.subscribe(stopAsking);
  usePhotos.subscribe(({ currentId }, before) => currentId !== before.currentId && stopAsking());
}
