import { Check, CircleAlert, CircleDashed } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { PhotoOutcome } from '../../../core/api/export.ts';
import { fileNameOf } from '../../../core/file-names.ts';
import { Button } from '../../base/controls/button.tsx';
import { DialogActions } from '../../base/controls/dialog.tsx';
import { Progress } from '../../base/controls/progress.tsx';
import { revealing } from './run-export.ts';
import styles from './queue.module.css';
import { closeBatchDialog, tallyOf, type Queue } from './batch-queue.ts';

interface RowProps {
  readonly name: string;
  readonly outcome: PhotoOutcome | undefined;
  readonly running: boolean;
}

const Row = memo(function Row({ name, outcome, running }: RowProps): ReactNode {
  const [state, Icon, text] = !outcome
    ? ['waiting', CircleDashed, running ? 'Waiting' : 'Cancelled']
    : 'error' in outcome
      ? ['failed', CircleAlert, outcome.error]
      : ['done', Check, [fileNameOf(outcome.result.path), ...outcome.result.warnings].join(' · ')];
  return (
    <li data-state={state}>
      <Icon />
      <span>{name}</span>
      <span>{text}</span>
    </li>
  );
});

export function QueueList({ queue }: { readonly queue: Queue }): ReactNode {
  const { names, outcomes, fraction, cancel } = queue;
  const [first] = [...outcomes.values()].flatMap((each) => ('result' in each ? each.result : []));
  const hasFailed = (index: number): number => Number('error' in (outcomes.get(index) ?? {}));
  // A failure among thousands would otherwise have to be searched for.
  const rows = [...names.entries()].sort(([a], [b]) => hasFailed(b) - hasFailed(a));
  const reveal = first && revealing(first.path);
  return (
    <>
      <p role="status">{tallyOf(queue)}</p>
      {cancel && <Progress label="Exporting" fraction={fraction} />}
      <ul className={styles.rows} aria-label="Queue" tabIndex={0}>
        {rows.map(([index, name]) => (
          <Row key={index} name={name} outcome={outcomes.get(index)} running={Boolean(cancel)} />
        ))}
      </ul>
      <DialogActions>
        {cancel && <Button onClick={cancel}>Cancel</Button>}
        {!cancel && reveal && <Button onClick={reveal.run}>{reveal.label}</Button>}
        <Button variant="primary" onClick={closeBatchDialog}>
          {cancel ? 'Keep editing' : 'Done'}
        </Button>
      </DialogActions>
    </>
  );
}
