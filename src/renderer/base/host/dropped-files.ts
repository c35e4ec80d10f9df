import { picturesAmong } from '../../../core/file-names.ts';
import { showError } from '../controls/toast-store.ts';
import { host } from './client.ts';

/**
 * The files of a drop. A browser tells the host nothing of a folder, so there each folder gives way
 * to its pictures. Call it during the event, after which the drop cannot be read.
 */
export async function droppedFiles({ files, items }: DataTransfer): Promise<File[]> {
  const entries = [...items]
    .filter(({ kind }) => kind === 'file')
    .map((item) => item.webkitGetAsEntry());
  const expanded = [...files].map(async (file, index) => {
    const entry = entries[index];
    const isFolder = host.name === 'web' && entry?.isDirectory;
    return isFolder ? picturesIn(entry as FileSystemDirectoryEntry) : [file];
  });
  return (await Promise.all(expanded)).flat();
}

async function picturesIn(folder: FileSystemDirectoryEntry): Promise<File[]> {
  const pictures = picturesAmong((await entriesOf(folder)).filter(({ isFile }) => isFile));
  if (pictures.length === 0) showError(`Cannot open "${folder.name}": it holds no pictures.`);
  const files = pictures.map((entry) =>
    new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    ).catch(() => showError(`Cannot open "${entry.name}": it cannot be read.`)),
  );
  return (await Promise.all(files)).filter((file) => file instanceof File);
}

/** A reader gives about a hundred at a time. */
async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (some.length === 0) return entries;
    entries.push(...some);
  }
}
