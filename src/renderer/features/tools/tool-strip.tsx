import {
  Crop,
  Droplet,
  Pipette,
  SquareDashedMousePointer,
  Target,
  type LucideIcon,
} from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { runCommand, type Command } from '../../state/commands/command.ts';
import { keysOf } from '../../state/commands/keyboard.ts';
import { Tooltip } from '../../base/controls/tooltip.tsx';
import { cropTool } from './crop/commands.ts';
import { addMasked } from './masks/mask-edits.ts';
import { MaskMenu } from './masks/mask-menu.tsx';
import { targetTool, whiteBalanceTool } from './pickers/commands.ts';
import { useTools, type Tool } from '../../state/tools.ts';
import styles from './overlay/tools.module.css';

const LOCAL_LIGHT = ['exposure', 'contrast'];

interface ToolButtonProps extends ComponentProps<'button'> {
  readonly icon: LucideIcon;
  readonly label: string;
}

function ToolButton({ icon: Icon, label, ...props }: ToolButtonProps): ReactNode {
  return (
    <button type="button" {...props} className={styles.tool}>
      <Icon />
      {label}
    </button>
  );
}

export function ToolStrip(): ReactNode {
  const held = useTools(({ tool }) => tool?.kind);
  const toggle = (
    kind: Tool['kind'],
    command: Command,
    icon: LucideIcon,
    label: string,
  ): ReactNode => (
    <Tooltip label={command.title} keys={keysOf(command)}>
      <ToolButton
        icon={icon}
        label={label}
        aria-pressed={held === kind}
        onClick={() => runCommand(command)}
      />
    </Tooltip>
  );
  return (
    <div className={styles.strip} role="group" aria-label="Tools">
      {toggle('crop', cropTool, Crop, 'Crop')}
      <MaskMenu
        trigger={<ToolButton icon={SquareDashedMousePointer} label="Local" />}
        title="Lighten or darken a part"
        onChoose={(type) => addMasked('Add local light', LOCAL_LIGHT, type)}
      />
      <MaskMenu
        trigger={<ToolButton icon={Droplet} label="Blur" />}
        title="Blur by a mask"
        onChoose={(type) => addMasked('Add Variable blur', ['variable-blur'], type)}
      />
      {toggle('target', targetTool, Target, 'Target')}
      {toggle('neutral', whiteBalanceTool, Pipette, 'Balance')}
    </div>
  );
}
