import { Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandButton } from '../commands/command-button.tsx';
import type { Feature } from '../feature.ts';
import { closeAll, closePhoto, nextPhoto, open, previousPhoto, redo, undo } from './commands.ts';
import { describeShownPhotos } from './describing.ts';
import { DropTarget } from './drop-target.tsx';
import { PhotoFacts } from './photo-facts.tsx';
import { StandIn } from './stand-in.tsx';

function UndoButtons(): ReactNode {
  return (
    <div>
      <CommandButton command={undo} icon={Undo2} />
      <CommandButton command={redo} icon={Redo2} />
    </div>
  );
}

export const photos: Feature = {
  commands: [open, closePhoto, closeAll, undo, redo, nextPhoto, previousPhoto],
  overlays: [StandIn],
  toolbarItems: [UndoButtons],
  statusItems: [PhotoFacts],
  dialogs: [DropTarget],
  listeners: [describeShownPhotos],
};
