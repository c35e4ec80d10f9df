import { Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandButton } from '../../state/commands/command-button.tsx';
import type { Feature } from '../../state/commands/contributions.ts';
import { closeAll, closePhoto, nextPhoto, open, previousPhoto, redo, undo } from './commands.ts';
import { describeShownPhotos } from '../../state/opening/describe-photo.ts';
import { DropTarget } from './drop-target.tsx';
import { PhotoFacts } from './photo-facts.tsx';
import { StandIn } from './embedded-preview.tsx';

export { closeAll, closePhoto, open } from './commands.ts';
export { receiveDrop } from './dropping.ts';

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
