import { Engine } from '../engine/index.ts';
import type { CommonFlags } from './options.ts';

export async function withEngine<T>(
  { backend }: CommonFlags,
  work: (engine: Engine) => Promise<T>,
): Promise<T> {
  const engine = await Engine.create({ backend });
  try {
    return await work(engine);
  } finally {
    await engine.close();
  }
}
