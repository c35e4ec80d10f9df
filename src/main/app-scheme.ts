import { protocol } from 'electron';
import { PAGE_FOLDER, readPageFile } from '../service/page-files.ts';

// Unlike `file:`, a scheme of our own has an origin, takes headers and reaches only the bundle.
const SCHEME = 'tintype';

export const APP_URL = `${SCHEME}://app/`;

/** Must come before `ready`. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } },
  ]);
}

export function serveAppScheme(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const path = new URL(url).pathname.slice(1);
    const file = url.startsWith(APP_URL) ? await readPageFile(PAGE_FOLDER, path) : undefined;
    return file
      ? new Response(file.body, { headers: file.headers })
      : new Response(null, { status: 404 });
  });
}
