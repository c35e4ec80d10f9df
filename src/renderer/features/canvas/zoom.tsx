import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandMenuItem } from '../../state/commands/command-button.tsx';
import type { Command } from '../../state/commands/command.ts';
import { Button } from '../../base/controls/button.tsx';
import { Menu } from '../../base/controls/menu.tsx';
import { hasPhoto } from '../../state/photos/store.ts';
import { zoomTo, zoomToFit } from '../../state/canvas/navigation.ts';
import { useCanvas } from '../../state/canvas/store.ts';
import { nextZoomStop } from '../../state/photos/viewport.ts';

function zoomCommand(id: string, title: string, key: string, run: () => void): Command {
  return { id, title, menu: 'View', shortcut: `CmdOrCtrl+${key}`, enabled: hasPhoto, run };
}

export const ZOOM_COMMANDS: readonly Command[] = [
  zoomCommand('zoom-in', 'Zoom in', '=', () => zoomTo((zoom) => nextZoomStop(zoom, 1))),
  zoomCommand('zoom-out', 'Zoom out', '-', () => zoomTo((zoom) => nextZoomStop(zoom, -1))),
  zoomCommand('zoom-fit', 'Zoom to fit', '0', zoomToFit),
  zoomCommand('zoom-actual', 'Zoom to 100%', '1', () => zoomTo(() => 1)),
];

export function ZoomMenu(): ReactNode {
  const zoom = useCanvas(({ geometry }) => geometry?.placement.zoom);
  if (zoom === undefined) return null;
  const percent = `${Math.round(zoom * 100)}%`;
  const trigger = (
    <Button variant="quiet" aria-label={`Zoom ${percent}`} style={{ width: 72 }}>
      {percent}
      <ChevronDown />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      {ZOOM_COMMANDS.map((command) => (
        <CommandMenuItem key={command.id} command={command} />
      ))}
    </Menu>
  );
}
