import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

export const CAMERA_FOLDER_NAME = 'Tintype Camera';

/** On macOS both hosts use the folder that Electron would choose. */
export function dataFolder(): string {
  const chosen = process.env['TINTYPE_DATA_DIR'];
  if (chosen) return resolve(chosen);
  if (process.platform === 'darwin') return join(homedir(), 'Library/Application Support/Tintype');
  return join(process.env['XDG_DATA_HOME'] || join(homedir(), '.local/share'), 'tintype');
}

/** For results that are costly to make. Electron has a `Cache` of its own beside it. */
export function derivedFolder(): string {
  return join(dataFolder(), 'derived');
}

/** Where the web host exports to, since a page cannot show a dialog that gives a path. */
export function exportFolder(): string {
  return resolve(process.env['TINTYPE_EXPORT_DIR'] || join(homedir(), 'Downloads'));
}
