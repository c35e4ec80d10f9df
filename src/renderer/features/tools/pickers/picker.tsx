import type { ReactNode } from 'react';
import { useTools } from '../../../state/tools.ts';
import { CornerPicker } from './corner-picker.tsx';
import { Eyedropper } from './eyedropper.tsx';
import { Target } from './target.tsx';

export function Picker(): ReactNode {
  const tool = useTools((state) => state.tool);
  if (!tool || tool.kind === 'crop') return null;
  const { kind, node } = tool;
  if (kind === 'brush') return null;
  if (kind === 'corners') return <CornerPicker node={node} />;
  return kind === 'target' ? <Target node={node} /> : <Eyedropper kind={kind} node={node} />;
}
