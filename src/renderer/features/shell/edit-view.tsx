import type { ReactNode } from 'react';
import { Group, Panel } from 'react-resizable-panels';
import { Slot } from '../../base/controls/slot.tsx';
import { contributions } from '../../state/commands/contributions.ts';
import { Canvas } from '../canvas/index.ts';
import { Dock } from './dock.tsx';
import styles from './shell.module.css';

export function EditView(): ReactNode {
  return (
    <Group orientation="horizontal">
      <Dock side="left" />
      <Panel id="middle" minSize={320}>
        <Group orientation="vertical">
          <Panel id="canvas" minSize={120}>
            <div className={styles.canvas}>
              <Canvas />
              <Slot components={contributions('canvasBars')} />
            </div>
          </Panel>
          <Dock side="bottom" />
        </Group>
      </Panel>
      <Dock side="right" />
    </Group>
  );
}
