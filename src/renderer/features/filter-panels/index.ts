import { addAdjustment } from '../../../core/editing/edit-adjustments.ts';
import { freshId } from '../../../core/graph/edit-nodes.ts';
import { withReference } from '../../../core/editing/edit-reference.ts';
import { histogramMatch } from '../../../core/filters/light/histogram-match.ts';
import type { Command } from '../../state/commands/command.ts';
import type { Feature } from '../../state/commands/contributions.ts';
import { commitEdit, selectNodes } from '../../state/photos/editing.ts';
import { currentPhoto, hasPhoto } from '../../state/photos/store.ts';
import { chooseReference } from '../../state/opening/choose-reference.ts';

export { KernelControls } from './custom-kernel.tsx';
export { NodeControls } from './node-controls.tsx';

const { name, title } = histogramMatch;

/** It needs a second picture, so it asks for one first. */
const addHistogramMatch: Command = {
  id: 'match-histogram',
  title: `Add ${title}…`,
  menu: 'Adjust',
  enabled: hasPhoto,
  async run() {
    const path = await chooseReference();
    const photo = currentPhoto();
    if (!path || !photo) return;
    const id = freshId(photo.document, name);
    commitEdit(`Add ${title}`, (document) =>
      withReference(addAdjustment(document, name, photo.info), id, path),
    );
    selectNodes([id]);
  },
};

export const filterPanels: Feature = { commands: [addHistogramMatch] };
