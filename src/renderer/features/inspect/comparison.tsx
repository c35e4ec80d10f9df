import type { ReactNode } from 'react';
import { formatBytes } from '../../../core/byte-count.ts';
import { costOf, matchPasses } from '../../../core/capture/compare.ts';
import { passesOf, type CapturedPass } from '../../../core/capture/schema.ts';
import styles from './comparison.module.css';
import { factsOf } from './capture-bar.tsx';
import { formatChange, formatTime } from './quantities.ts';
import type { OpenCapture } from './store.ts';

const MEASURES = [
  { key: 'milliseconds', title: 'Time', format: formatTime },
  { key: 'bytes', title: 'Memory written', format: formatBytes },
] as const;

interface RowProps {
  readonly label: string;
  readonly before: readonly CapturedPass[];
  readonly after: readonly CapturedPass[];
}

function Row({ label, before, after }: RowProps): ReactNode {
  return (
    <tr>
      <th scope="row" title={label}>
        {label}
      </th>
      {MEASURES.flatMap(({ key, format }) => {
        const [was, now] = [before, after].map((passes) => {
          if (passes.length === 0) return '—';
          return passes.every(({ cache }) => cache === 'hit')
            ? 'Cached'
            : format(costOf(passes)[key]);
        });
        const change = formatChange(costOf(after)[key] - costOf(before)[key], format);
        return [
          <td key={`${key} before`}>{was}</td>,
          <td key={`${key} after`}>{now}</td>,
          <td key={key} data-change={change[0]}>
            {change}
          </td>,
        ];
      })}
    </tr>
  );
}

function titleOf({ capture, frame }: OpenCapture): string {
  return capture.frames.length > 1 ? `${capture.name}, frame ${frame + 1}` : capture.name;
}

interface ComparisonProps {
  readonly before: OpenCapture;
  readonly after: OpenCapture;
}

export function Comparison({ before, after }: ComparisonProps): ReactNode {
  const was = passesOf(before.capture, before.frame);
  const now = passesOf(after.capture, after.frame);
  const severalFrames = [before, after].some(({ capture }) => capture.frames.length > 1);
  return (
    <section className={styles.comparison} aria-label="Comparison" tabIndex={0}>
      <dl>
        {Object.entries({ Before: before, After: after }).map(([side, open]) => (
          <div key={side}>
            <dt>{side}</dt>
            <dd>{titleOf(open)}</dd>
            <dd>{factsOf(open)}</dd>
          </div>
        ))}
      </dl>
      <table>
        <thead>
          <tr>
            <th rowSpan={2}>Pass</th>
            {MEASURES.map(({ title }) => (
              <th key={title} colSpan={3} scope="colgroup">
                {title}
              </th>
            ))}
          </tr>
          <tr>
            {MEASURES.flatMap(({ key }) =>
              ['Before', 'After', 'Change'].map((title) => <th key={key + title}>{title}</th>),
            )}
          </tr>
        </thead>
        <tbody>
          {matchPasses(was, now).map((match, index) => (
            <Row
              key={index}
              label={match.label}
              before={match.before ? [match.before] : []}
              after={match.after ? [match.after] : []}
            />
          ))}
        </tbody>
        <tfoot>
          <Row label="Frame" before={was} after={now} />
          {severalFrames && before.id !== after.id && (
            <Row label="All frames" before={before.capture.passes} after={after.capture.passes} />
          )}
        </tfoot>
      </table>
    </section>
  );
}
