import { fail } from './tooling/run.js';
import { setUp } from './tooling/set-up.js';

if (process.platform !== 'darwin') fail('The Mac app is made on a Mac, whose addons go into it.');

// An app without its Metal addon is not worth handing out.
process.env['TINTYPE_BACKEND'] = 'metal';
setUp();

const { packApp } = await import('./packing/pack-app.js');
await packApp();
