import { contributions } from '../feature.ts';
import { host } from '../host/client.ts';
import { runCommand } from './command.ts';
import { isDialogOpen, isTyping } from './keyboard.ts';

export function listenToHostMenu(): void {
  host.on('app.command', ({ command: id }) => {
    const command = contributions('commands').find((candidate) => candidate.id === id);
    if ((id === 'undo' || id === 'redo') && isTyping()) document.execCommand(id);
    else if (command && !isDialogOpen()) void runCommand(command);
  });
}
