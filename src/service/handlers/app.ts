import { VERSION } from '../../engine/version.ts';
import type { Context, Handlers } from '../context.ts';

export function appHandlers({ engine, host }: Context): Handlers<'app'> {
  return {
    'app.status': () => ({ version: VERSION, host: host.name, backend: engine.status }),
  };
}
