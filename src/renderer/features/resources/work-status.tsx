import { Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import type { GraphNode } from '../../../core/document/schema.ts';
import { fileNameOf } from '../../../core/file-names.ts';
import { labelOf } from '../../../core/graph/graph.ts';
import { Button } from '../../base/controls/button.tsx';
import { Progress } from '../../base/controls/progress.tsx';
import { useLastFrame } from '../../state/canvas/store.ts';
import { contributions, type WorkWording } from '../../state/commands/contributions.ts';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { startWork, stopWork, useResources, type Work } from '../../state/resources.ts';
import styles from './resources.module.css';

function wordingOf(node: GraphNode): WorkWording {
  const title = labelOf(node);
  const working = `Working on ${title}…`;
  return (
    contributions('slowNodes').find(({ handles }) => handles(node))?.wording ?? {
      title,
      preparing: working,
      drafting: working,
      making: working,
      notMade: `${title} is not applied yet.`,
      held: `${title} is not applied`,
      finish: 'Finish',
    }
  );
}

function messageFor(work: Work, wording: WorkWording): string {
  if (work.state === 'failed') return work.message;
  if (work.state === 'waiting')
    return `${wording.held} while “${fileNameOf(work.lost)}” is missing.`;
  if (work.state !== 'stopped') return wording[work.state];
  return work.hasDraft ? 'This is a quick preview.' : wording.notMade;
}

/** Lies over the canvas for as long as what that shows is not the full result. */
export function WorkStatus(): ReactNode {
  const tasks = useResources((state) => state.tasks);
  const node = useCurrentPhoto(({ history }) =>
    history.present.document.nodes.find(({ id }) => tasks[id]?.work),
  );
  const work = node && tasks[node.id]?.work;
  if (!work) return null;
  const wording = wordingOf(node);
  const message = messageFor(work, wording);
  const isRunning = 'fraction' in work;
  const start = (): void => startWork(node.id);
  return (
    <div className={styles.work} role="group" aria-label={wording.title} data-state={work.state}>
      {work.state === 'failed' && <TriangleAlert />}
      <div>
        <p role={work.state === 'failed' ? 'alert' : 'status'}>{message}</p>
        {isRunning && <Progress label={message} fraction={work.fraction} />}
      </div>
      {isRunning && <Button onClick={() => stopWork(node.id)}>Cancel</Button>}
      {work.state === 'failed' && <Button onClick={start}>Try again</Button>}
      {work.state === 'stopped' && <Button onClick={start}>{wording.finish}</Button>}
    </div>
  );
}

export function NodeProgress({ node }: { readonly node: GraphNode }): ReactNode {
  const work = useResources(({ tasks }) => tasks[node.id]?.work);
  return work && 'fraction' in work && <Progress label={labelOf(node)} fraction={work.fraction} />;
}

/** What the last frame had to say about a node. */
export function NodeNotices({ node: { id } }: { readonly node: GraphNode }): ReactNode {
  const messages = useLastFrame(
    useShallow(({ notices = [] }) =>
      notices.flatMap((each) => (each.node === id ? each.message : [])),
    ),
  );
  return messages.map((message) => (
    <p key={message} className={styles.notice} role="note">
      <Info />
      {message}
    </p>
  ));
}
