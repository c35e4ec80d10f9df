import { setUp } from './tooling/set-up.js';

setUp();

// npm runs scripts in the project's folder, but file names are relative to where the user is.
process.chdir(process.env['INIT_CWD'] ?? '.');
await import(new URL('../bin/tintype.js', import.meta.url).href);
