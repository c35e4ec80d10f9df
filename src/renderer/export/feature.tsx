import type { ReactNode } from 'react';
import { CommandButton } from '../commands/command-button.tsx';
import type { Command } from '../commands/command.ts';
import type { Feature } from '../feature.ts';
import { hasPhoto } from '../photos/store.ts';
import { ExportDialog, ReplaceDialog } from './export-dialogs.tsx';
import { useExportDialogs } from './store.ts';

const exportPhoto: Command = {
  id: 'export',
  title: 'Export…',
  menu: 'File',
  shortcut: 'CmdOrCtrl+E',
  enabled: hasPhoto,
  run: () => useExportDialogs.setState({ open: true }),
};

function ExportButton(): ReactNode {
  return <CommandButton command={exportPhoto} variant="primary" />;
}

export const exporting: Feature = {
  commands: [exportPhoto],
  toolbarItems: [ExportButton],
  dialogs: [ExportDialog, ReplaceDialog],
};
