import { useMemo, useState, type ReactNode } from 'react';
import type { CapturedFrame, CapturedPass } from '../../../core/capture/schema.ts';
import type { DropReason } from '../../../core/plan/lowered.ts';
import { SegmentedControl } from '../../base/controls/segmented-control.tsx';
import { BOX_GAP, BOX_HEIGHT, layOut } from './diagram-layout.ts';
import { diagramOf, type Box, type Stage } from './diagram.ts';
import styles from './graph-panel.module.css';
import inspect from './inspect.module.css';
import { selectPass } from './store.ts';
import shared from '../../base/theme/shared.module.css';

const STAGES = [
  { value: 'written', label: 'Written' },
  { value: 'optimised', label: 'Optimised' },
  { value: 'passes', label: 'Passes' },
] as const;

const REASONS: Readonly<Record<DropReason, string>> = {
  bypassed: 'Switched off',
  neutral: 'Changes nothing',
  problem: 'Has a problem',
  unused: 'Not needed',
  waiting: 'Not ready yet',
};

function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

function Diagram({
  boxes,
  selected,
}: {
  readonly boxes: readonly Box[];
  readonly selected: number;
}): ReactNode {
  const { order, wires, gutter } = useMemo(() => layOut(boxes), [boxes]);
  const isSelected = (index: number): boolean => boxes[index]?.passes.includes(selected) ?? false;
  const revealed = order.findLast(isSelected);
  const pathOf = (some: typeof wires): string => some.map(({ path }) => path).join('');
  return (
    <div className={styles.diagram} style={{ marginLeft: gutter, rowGap: BOX_GAP }}>
      <svg aria-hidden>
        <path d={pathOf(wires)} />
        <path d={pathOf(wires.filter(({ to }) => isSelected(to)))} data-selected />
      </svg>
      {order.map((index) => {
        const { title, note, node, passes = [] } = boxes[index] ?? {};
        const last = passes.at(-1);
        return (
          <button
            key={index}
            ref={index === revealed ? reveal : undefined}
            type="button"
            style={{ height: BOX_HEIGHT }}
            title={title}
            aria-pressed={isSelected(index)}
            aria-disabled={last === undefined}
            onClick={() => last !== undefined && selectPass(last, node)}
          >
            <span className={shared.truncated}>{title}</span>
            {note && <span className={inspect.note}>{note}</span>}
          </button>
        );
      })}
    </div>
  );
}

function Dropped({ frame: { nodes, dropped } }: { readonly frame: CapturedFrame }): ReactNode {
  const labels = new Map(nodes.map(({ id, label }) => [id, label]));
  return (
    <section className={styles.dropped} aria-label="Dropped nodes" tabIndex={0}>
      <h2 className={inspect.heading}>{dropped.length > 0 ? 'Dropped' : 'Nothing was dropped'}</h2>
      <ul>
        {dropped.map(({ node, reason }, index) => (
          <li key={index}>
            <span className={shared.truncated} title={labels.get(node)}>
              {labels.get(node)}
            </span>
            <span>{REASONS[reason]}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}

interface GraphPanelProps {
  readonly frame: CapturedFrame;
  readonly passes: readonly CapturedPass[];
  readonly selected: number;
}

export function GraphPanel({ frame, passes, selected }: GraphPanelProps): ReactNode {
  const [stage, setStage] = useState<Stage>('written');
  const boxes = useMemo(() => diagramOf(stage, frame, passes), [stage, frame, passes]);
  return (
    <section className={shared.pane} aria-label="Graph">
      <div className={styles.stages}>
        <SegmentedControl label="Graph stage" value={stage} options={STAGES} onChange={setStage} />
      </div>
      <div key={stage} className={styles.sheet}>
        <Diagram boxes={boxes} selected={selected} />
      </div>
      {stage === 'optimised' && <Dropped frame={frame} />}
    </section>
  );
}
