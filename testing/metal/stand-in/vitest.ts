import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { StandInMetal, type Settings } from './stand-in-metal.ts';

export { hasStandIn } from './stand-in-metal.ts';

/** For the test that is running, which fails if a rule is broken. */
export async function standInForTest(settings?: Settings): Promise<StandInMetal> {
  const metal = await StandInMetal.create(settings);
  onTestFinished(() => metal.close());
  return metal;
}

/** Likewise for all the tests of a `describe`. Returns a function that gives it. */
export function standInForSuite(settings?: Settings): () => StandInMetal {
  let metal: StandInMetal;
  beforeAll(async () => {
    metal = await StandInMetal.create(settings);
  });
  afterAll(() => metal?.close());
  return () => metal;
}
