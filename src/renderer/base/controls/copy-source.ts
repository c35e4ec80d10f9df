import { showError, showToast } from './toast-store.ts';

/** Through a copy event, which needs no permission: Electron's window is granted none. */
export function copySource(text: string): void {
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', supply);
  if (document.execCommand('copy')) showToast({ kind: 'success', message: 'Copied the source.' });
  else showError('The source could not be copied. Select it and copy it instead.');
  document.removeEventListener('copy', supply);
}
