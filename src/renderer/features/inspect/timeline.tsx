import type { ReactNode } from 'react';
import { formatBytes } from '../../../core/byte-count.ts';
import { costOf } from '../../../core/capture/compare.ts';
import type { CapturedPass } from '../../../core/capture/schema.ts';
import { ListBox } from '../../base/controls/list-box.tsx';
import inspect from './inspect.module.css';
import { countOf, formatTime } from './quantities.ts';
import { selectPass } from './store.ts';
import styles from './timeline.module.css';
import shared from '../../base/theme/shared.module.css';

interface TimeBarProps {
  readonly start: number;
  readonly length: number;
  readonly total: number;
}

export function TimeBar({ start, length, total }: TimeBarProps): ReactNode {
  const share = (time: number): string => `${total > 0 ? (100 * time) / total : 0}%`;
  return (
    <span className={styles.track}>
      {length > 0 && <span style={{ marginLeft: share(start), width: share(length) }} />}
    </span>
  );
}

interface TimelineProps {
  readonly passes: readonly CapturedPass[];
  readonly selected: number;
}

export function Timeline({ passes, selected }: TimelineProps): ReactNode {
  const { milliseconds: total, bytes: written } = costOf(passes);
  const hits = passes.filter(({ cache }) => cache === 'hit').length;
  const summary = [
    countOf(passes.length - hits, 'pass', 'passes'),
    ...(hits > 0 ? [`${hits} cached`] : []),
    formatTime(total),
    `${formatBytes(written)} written`,
  ];
  return (
    <section className={shared.pane} aria-label="Timeline">
      <div className={styles.header}>
        <h2 className={inspect.heading}>Timeline</h2>
        <p className={inspect.note}>{summary.join(' · ')}</p>
      </div>
      <ListBox
        label="Passes"
        selected={selected}
        onSelect={selectPass}
        rows={passes.map(({ label, cache, start, milliseconds, bytes }, index) => (
          <div key={index} className={styles.row} data-cache={cache}>
            <span>{index + 1}</span>
            <span className={shared.truncated} title={label}>
              {label}
            </span>
            <TimeBar start={start} length={milliseconds} total={total} />
            <span>{cache === 'hit' ? 'Cached' : formatTime(milliseconds)}</span>
            <span>{formatBytes(bytes)}</span>
          </div>
        ))}
      />
    </section>
  );
}
