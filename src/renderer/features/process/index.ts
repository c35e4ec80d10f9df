import type { Feature } from '../../state/commands/contributions.ts';
import { updateSelection } from './commands.ts';
import { ProcessNotice } from './process-notice.tsx';

export const processUpdate: Feature = {
  commands: [updateSelection],
  panels: [{ side: 'right', Component: ProcessNotice }],
};
