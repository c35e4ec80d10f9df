import { ReactFlowProvider, useReactFlow } from '@xyflow/react';
import { Network, Plus, Scan } from 'lucide-react';
import { useEffect } from 'react';
import type { MouseEvent, ReactNode } from 'react';
import type { Point } from '../../../core/geometry.ts';
import { runCommand } from '../../state/commands/command.ts';
import { keysOf } from '../../state/commands/keyboard.ts';
import { IconButton } from '../../base/controls/button.tsx';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { add, fit, tidy } from './commands.ts';
import { GraphFlow } from './graph-flow.tsx';
import { GraphMenu } from '../node-editor/command-menu.tsx';
import styles from './graph.module.css';
import { askForNode } from './pickers.ts';
import { useGraph, useSettledDocument } from '../node-editor/store.ts';
import { useDrops } from './use-drops.ts';

const BUTTONS = [
  [add, Plus],
  [tidy, Network],
  [fit, Scan],
] as const;

function Editor(): ReactNode {
  const flow = useReactFlow();
  const document = useSettledDocument();
  const selection = useCurrentPhoto((photo) => photo.selection);
  const drops = useDrops();

  useEffect(
    () => () => useGraph.setState({ selectedWire: undefined, renaming: undefined }),
    [document],
  );

  function addAt(point: Point): void {
    const { x, y } = flow.screenToFlowPosition({ x: point[0], y: point[1] });
    askForNode(point, undefined, [x, y]);
  }

  function onDoubleClick({ target, clientX, clientY }: MouseEvent): void {
    if (target instanceof Element && target.matches('.react-flow__pane')) addAt([clientX, clientY]);
  }

  if (!document || !selection) return null;
  return (
    <div className={styles.panel}>
      <GraphMenu onAddAt={addAt}>
        <div className={styles.surface} {...drops} onDoubleClick={onDoubleClick}>
          <GraphFlow document={document} selection={selection} />
        </div>
      </GraphMenu>
      <div className={styles.buttons}>
        {BUTTONS.map(([command, icon]) => (
          <IconButton
            key={command.id}
            icon={icon}
            label={command.title}
            keys={keysOf(command)}
            onClick={() => runCommand(command)}
          />
        ))}
      </div>
    </div>
  );
}

export function GraphPanel(): ReactNode {
  return (
    <ReactFlowProvider key={useCurrentPhoto((photo) => photo.id)}>
      <Editor />
    </ReactFlowProvider>
  );
}
