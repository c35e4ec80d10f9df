import type { ReactNode } from 'react';
import { stemOf } from '../../../core/file-names.ts';
import { CUBE_EXTENSION } from '../../../core/lut/write-cube.ts';
import { CommandButton } from '../../state/commands/command-button.tsx';
import { actingOn, type Command } from '../../state/commands/command.ts';
import type { Feature } from '../../state/commands/contributions.ts';
import { currentPhoto, hasPhoto } from '../../state/photos/store.ts';
import { exportSeveral } from './batch-queue.ts';
import { BatchDialog, BlockedExportDialog, ExportDialog } from './export-dialogs.tsx';
import { runLutExport } from './run-export.ts';
import { openExportDialog } from './store.ts';

export { exportSeveral } from './batch-queue.ts';

const exportPhoto: Command = {
  id: 'export',
  title: 'Export…',
  menu: 'File',
  shortcut: 'CmdOrCtrl+E',
  enabled: hasPhoto,
  run: openExportDialog,
};

const exportLut: Command = {
  id: 'export-lut',
  title: 'Export colours as LUT…',
  menu: 'File',
  ...actingOn(currentPhoto, ({ document, name }) =>
    runLutExport({ document, name: stemOf(name) + CUBE_EXTENSION }),
  ),
};

function ExportButton(): ReactNode {
  return <CommandButton command={exportPhoto} variant="primary" />;
}

export const exporting: Feature = {
  commands: [exportPhoto, exportSeveral, exportLut],
  toolbarItems: [ExportButton],
  dialogs: [ExportDialog, BlockedExportDialog, BatchDialog],
};
