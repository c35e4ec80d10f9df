import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { closestName } from '../../core/closest-name.ts';
import { checkReadable } from '../../engine/files/access.ts';
import { isFolder } from '../../engine/files/folder-pictures.ts';
import { launchEditor } from '../launch.ts';
import type { CommonFlags } from '../options.ts';
import { UsageError } from '../usage-error.ts';

export interface EditorFlags extends CommonFlags {
  readonly web?: boolean;
  readonly port?: number;
  readonly open: boolean;
}

export async function edit(
  files: readonly string[],
  { web = false, port, open, backend }: EditorFlags,
  commandNames: readonly string[],
): Promise<void> {
  const [first] = files;
  const meant = first !== undefined && !existsSync(first) && closestName(first, commandNames);
  if (meant)
    throw new UsageError(`There is no command or file "${first}"; did you mean "${meant}"?`);

  const paths = files.map((file) => resolve(file));
  for (const path of paths) if (!(await isFolder(path))) await checkReadable(path);
  await launchEditor({ files: paths, web, port, open, backend });
}
