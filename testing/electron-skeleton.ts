import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SENTINEL } from '@electron/fuses/dist/constants.js';

const EMPTY_PLIST = '<?xml version="1.0"?><plist version="1.0"><dict></dict></plist>';
const FRAMEWORK = 'Frameworks/Electron Framework.framework';
const FUSES = '10110001';

/** Lays out in `folder` as much of Electron.app as electron-builder touches. It holds no program. */
export function writeElectronSkeleton(folder: string): void {
  const files = {
    'Info.plist': EMPTY_PLIST,
    'MacOS/Electron': '',
    'Resources/electron.icns': '',
    'Resources/en.lproj/locale.pak': '',
    'Frameworks/Electron Helper.app/Contents/Info.plist': EMPTY_PLIST,
    'Frameworks/Electron Helper.app/Contents/MacOS/Electron Helper': '',
    [`${FRAMEWORK}/Versions/A/Resources/en_GB.lproj/locale.pak`]: '',
    [`${FRAMEWORK}/Electron Framework`]: SENTINEL + String.fromCharCode(1, FUSES.length) + FUSES,
  };
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, 'Electron.app/Contents', name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
}
