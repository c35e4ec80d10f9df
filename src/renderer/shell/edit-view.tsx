import type { ReactNode } from 'react';
import { Group, Panel } from 'react-resizable-panels';
import { Canvas } from '../canvas/canvas.tsx';
import { Dock } from './dock.tsx';

export function EditView(): ReactNode {
  return (
    <Group orientation="horizontal">
      <Dock side="left" />
      <Panel id="middle" minSize={320}>
        <Group orientation="vertical">
          <Panel id="canvas" minSize={120}>
            <Canvas />
          </Panel>
          <Dock side="bottom" />
        </Group>
      </Panel>
      <Dock side="right" />
    </Group>
  );
}
