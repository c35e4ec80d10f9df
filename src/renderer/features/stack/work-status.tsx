import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { fileNameOf } from '../../../core/file-names.ts';
import { Button } from '../../base/controls/button.tsx';
import { Progress } from '../../base/controls/progress.tsx';
import styles from './stack.module.css';
import { useStack } from './store.ts';
import type { Work } from './store.ts';
import { startWork, stopWork } from './working.ts';

const DOING = {
  aligning: 'Aligning the frames…',
  previewing: 'Making a quick preview…',
  stacking: 'Quick preview. Stacking at full size…',
} as const;

function messageFor(work: Work): string {
  if (work.state === 'failed') return work.message;
  if (work.state === 'waiting')
    return `The frames are not stacked while “${fileNameOf(work.lost)}” is missing.`;
  if (work.state !== 'stopped') return DOING[work.state];
  return work.hasPreview ? 'This is a quick preview.' : 'This is one frame, not yet stacked.';
}

/** Lies over the canvas for as long as what that shows is not the full result. */
export function WorkStatus(): ReactNode {
  const work = useStack((state) => state.work);
  if (!work) return null;
  const message = messageFor(work);
  const isRunning = 'fraction' in work;
  return (
    <div className={styles.work} role="group" aria-label="Stacking" data-state={work.state}>
      {work.state === 'failed' && <TriangleAlert />}
      <div>
        <p role={work.state === 'failed' ? 'alert' : 'status'}>{message}</p>
        {isRunning && <Progress label={message} fraction={work.fraction} />}
      </div>
      {isRunning && <Button onClick={stopWork}>Cancel</Button>}
      {work.state === 'failed' && <Button onClick={startWork}>Try again</Button>}
      {work.state === 'stopped' && <Button onClick={startWork}>Finish stacking</Button>}
    </div>
  );
}
