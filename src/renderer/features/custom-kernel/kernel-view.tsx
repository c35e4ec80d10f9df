import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { labelOf } from '../../../core/graph/graph.ts';
import type { GraphNode } from '../../../core/document/schema.ts';
import { kernel } from '../../../core/filters/combine/custom-kernel.ts';
import type { CheckedKernel } from '../../../core/custom-kernel/check.ts';
import { Button } from '../../base/controls/button.tsx';
import surfaces from '../../base/controls/surfaces.module.css';
import { closeKernel, openNode, useReading } from '../../state/custom-kernel.ts';
import { usePhotos } from '../../state/photos/store.ts';
import { Canvas } from '../canvas/index.ts';
import { KernelControls } from '../filter-panels/index.ts';
import { ParameterControl } from '../parameters/index.ts';
import { ExpressionPane } from './expression-pane.tsx';
import styles from './kernel.module.css';
import { MathsPanel } from './maths/maths-panel.tsx';
import { MetalPane } from './metal-pane.tsx';
import { SavedKernelButtons } from './saved-kernel-buttons.tsx';

const KINDS: Readonly<Record<CheckedKernel['kind'], string>> = {
  color: 'A colour kernel: its output is each pixel’s new colour.',
  blend: 'A blend kernel: it makes each pixel from two pictures.',
  warp: 'A warp kernel: its output is the position that each pixel is taken from.',
};

interface Open {
  readonly node: GraphNode;
  readonly checked: CheckedKernel | undefined;
}

function Settings({ node, checked }: Open): ReactNode {
  return (
    <section className={styles.pane} aria-label="Kernel settings">
      <header className={styles.header}>
        <h2>{labelOf(node)}</h2>
        <Button variant="primary" onClick={closeKernel}>
          Done
        </Button>
      </header>
      <div className={styles.settings}>
        {checked && <p>{KINDS[checked.kind]}</p>}
        <KernelControls node={node} />
        {checked?.kind !== 'warp' && <ParameterControl node={node} filter={kernel} name="space" />}
        {checked?.sliders.length === 0 && <p>Add a Slider node, and its slider appears here.</p>}
      </div>
      <footer>
        <SavedKernelButtons node={node} />
      </footer>
    </section>
  );
}

function Editor({ node }: Pick<Open, 'node'>): ReactNode {
  const reading = useReading(node);
  const sound = reading instanceof Error ? undefined : reading;
  return (
    <Group orientation="vertical">
      <Panel id="kernel-top" defaultSize="57%" minSize={240}>
        <Group orientation="horizontal">
          <Panel id="kernel-code" defaultSize="35%" minSize={260}>
            <Group orientation="vertical">
              <Panel id="kernel-expression" defaultSize={208} minSize={110}>
                <ExpressionPane node={node} />
              </Panel>
              <Separator className={surfaces.handle} aria-label="Expression size" />
              <Panel id="kernel-metal" minSize={80}>
                <MetalPane checked={sound?.checked} />
              </Panel>
            </Group>
          </Panel>
          <Separator className={surfaces.handle} aria-label="Code size" />
          <Panel id="kernel-canvas" minSize={320}>
            <Canvas />
          </Panel>
          <Separator className={surfaces.handle} aria-label="Settings size" />
          <Panel
            id="kernel-settings"
            defaultSize={264}
            minSize={248}
            maxSize={480}
            groupResizeBehavior="preserve-pixel-size"
          >
            <Settings node={node} checked={sound?.checked} />
          </Panel>
        </Group>
      </Panel>
      <Separator className={surfaces.handle} aria-label="Graph size" />
      <Panel id="kernel-graph" minSize={140}>
        {sound ? (
          <MathsPanel kernel={sound} />
        ) : (
          <p className={styles.absent}>The graph appears once the mistake is mended.</p>
        )}
      </Panel>
    </Group>
  );
}

export function KernelView(): ReactNode {
  const node = usePhotos(openNode);
  return node && <Editor key={node.id} node={node} />;
}
