import {
  hasStandIn,
  StandInMetal,
  type Settings,
} from '../../testing/metal/stand-in/stand-in-metal.ts';
import { test as base } from './launch.ts';

/** Starts the app with `--backend metal` on a stand-in Mac, which `metalSettings` sets up. */
export const test = base.extend<{ metalSettings: Settings; metal: StandInMetal }>({
  metalSettings: [{}, { option: true }],

  // An automatic fixture comes before the app, which inherits this process's environment.
  metal: [
    async ({ metalSettings }, use) => {
      base.skip(!hasStandIn, 'The stand-in for Metal needs clang on x86-64 Linux.');
      const metal = await StandInMetal.create(metalSettings);
      const { env } = process;
      process.env = { ...env, TINTYPE_METAL_ADDON: metal.addonPath, TINTYPE_BACKEND: 'metal' };
      await use(metal);
      process.env = env;
      metal.close();
    },
    { auto: true },
  ],
});
