import type { ReactNode } from 'react';
import { useCurrentPhoto } from '../../state/photos/store.ts';
import { Redo2, Undo2 } from 'lucide-react';
import { CommandButton } from '../../state/commands/command-button.tsx';
import type { Feature } from '../../state/commands/contributions.ts';
import { closeAll, closePhoto, nextPhoto, open, previousPhoto, redo, undo } from './commands.ts';
import { describeShownPhotos } from '../../state/opening/describe-photo.ts';
import { DropTarget } from './drop-target.tsx';
import { EmbeddedPreview } from './embedded-preview.tsx';

function PhotoFacts(): ReactNode {
  const size = useCurrentPhoto((photo) => photo.size);
  const info = useCurrentPhoto((photo) => (photo.described ? photo.info : undefined));
  if (!size || !info) return null;
  return (
    <>
      <span>
        {size.width} × {size.height}
      </span>
      <span>
        {info.colorSpace}, {info.clip && info.depth > 8 ? 10 : info.depth}-bit
      </span>
    </>
  );
}

export { closeAll, closePhoto, open } from './commands.ts';
export { receiveDrop } from './drop-target.tsx';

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
  overlays: [EmbeddedPreview],
  toolbarItems: [UndoButtons],
  statusItems: [PhotoFacts],
  dialogs: [DropTarget],
  listeners: [describeShownPhotos],
};
