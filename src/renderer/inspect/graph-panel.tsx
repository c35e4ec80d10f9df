import { useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import type { CapturedFrame, CapturedPass } from '../../core/capture/schema.ts';
import type { DropReason } from '../../core/plan/lower.ts';
import { SegmentedControl } from '../controls/segmented-control.tsx';
import { BOX_SIZE, MAX_BOXES, layOut } from './diagram-layout.ts';
import { diagramOf } from './diagram.ts';
import type { Box, Stage } from './diagram.ts';
import styles from './graph-panel.module.css';
import inspect from './inspect.module.css';
import { selectPass } from './store.ts';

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
  const { width, height, places, wires } = useMemo(() => layOut(boxes), [boxes]);
  const isSelected = (box: Box | undefined): boolean => box?.passes.includes(selected) ?? false;
  const revealed = boxes.findLastIndex(isSelected);
  return (
    <div className={styles.diagram} style={{ width, height }}>
      <svg width={width} height={height} aria-hidden>
        {wires.map(({ to, path }, index) => (
          <path key={index} d={path} data-selected={isSelected(boxes[to])} />
        ))}
      </svg>
      {boxes.map((box, index) => {
        const last = box.passes.at(-1);
        return (
          <button
            key={index}
            ref={index === revealed ? reveal : undefined}
            type="button"
            style={{ ...places[index], ...BOX_SIZE }}
            title={box.title}
            aria-pressed={isSelected(box)}
            aria-disabled={last === undefined}
            onClick={() => last !== undefined && selectPass(last)}
          >
            <span className={inspect.line}>{box.title}</span>
            {box.note && <span className={inspect.note}>{box.note}</span>}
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
            <span className={inspect.line} title={labels.get(node)}>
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
    <section className={inspect.pane} aria-label="Graph">
      <div className={styles.stages}>
        <SegmentedControl label="Graph stage" value={stage} options={STAGES} onChange={setStage} />
      </div>
      <div key={stage} className={styles.sheet}>
        {boxes.length > 0 && boxes.length <= MAX_BOXES ? (
          <Diagram boxes={boxes} selected={selected} />
        ) : (
          <p>
            A graph is drawn for 1 to {MAX_BOXES} nodes or passes. This has {boxes.length}.
          </p>
        )}
      </div>
      {stage === 'optimised' && <Dropped frame={frame} />}
    </section>
  );
}
