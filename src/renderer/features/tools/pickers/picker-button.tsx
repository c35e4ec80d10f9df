import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../../base/controls/button.tsx';
import { holdsPicker, putToolDown, takePicker, useTools } from '../../../state/tools.ts';
import type { PickerKind } from '../../../state/tools.ts';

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
