import { createRequire } from 'node:module';
import type { Context, Handlers } from '../context.ts';

const { version } = createRequire(import.meta.url)('../../../package.json') as { version: string };

export function appHandlers({ engine, host }: Context): Handlers<'app'> {
  return {
    'app.status': () => ({ version, host: host.name, backend: engine.status }),
  };
}
