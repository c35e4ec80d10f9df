import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../../base/controls/button.tsx';
import {
  bandOf,
  holdsPicker,
  putToolDown,
  showEveryBand,
  takePicker,
  useTools,
  type PickerKind,
} from '../../../state/tools.ts';
import { findCorners } from '../detection/actions.ts';
import { Hint } from '../overlay/hint.tsx';
import { Eyedropper } from './eyedropper.tsx';
import { Target } from './target.tsx';

/** Meanwhile the picture is shown as it enters the node, with the node's handles on it. */
function CornerPicker({ node }: { readonly node: string }): ReactNode {
  return (
    <Hint text="Drag the corners onto a page, a sign or a wall">
      <Button onClick={() => findCorners(node)}>Find</Button>
      <Button variant="primary" onClick={putToolDown}>
        Done
      </Button>
    </Hint>
  );
}

interface PickerButtonProps {
  readonly kind: PickerKind;
  readonly node: string;
  readonly icon: LucideIcon;
  readonly label: string;
}

export function PickerButton({ kind, node, icon: Icon, label }: PickerButtonProps): ReactNode {
  const held = useTools(({ tool }) => holdsPicker(kind, node, tool));
  return (
    <Button
      variant="quiet"
      aria-pressed={held}
      onClick={() => (held ? putToolDown() : takePicker(kind, node))}
    >
      <Icon />
      {label}
    </Button>
  );
}

/** Says that the greyed photo is a view of it, and no edit. A tool's own hint takes its place. */
export function BandHint(): ReactNode {
  const state = useTools();
  const { isolated, tool } = state;
  if (isolated === undefined || tool) return null;
  return (
    <Hint text={<>Showing only the {bandOf(isolated, state)} band</>}>
      <Button onClick={() => showEveryBand(isolated)}>Show all</Button>
    </Hint>
  );
}

export function Picker(): ReactNode {
  const tool = useTools((state) => state.tool);
  if (!tool || tool.kind === 'crop') return null;
  const { kind, node } = tool;
  if (kind === 'brush') return null;
  if (kind === 'corners') return <CornerPicker node={node} />;
  return kind === 'target' ? <Target node={node} /> : <Eyedropper kind={kind} node={node} />;
}
