import type { BackendName } from '../../core/backend-status.ts';
import { describeCoreImageFilters } from '../../core/filters/core-image/attributes.ts';
import { installCoreImageFilters } from '../../core/filters/core-image/installed.ts';
import { finishInstall } from './finish-install.ts';
import type { Backend } from '../render/backend.ts';
import { CpuWithCoreImage } from './metal/core-image.ts';
import { CpuBackend } from './cpu.ts';
import { FallbackBackend } from './fallback.ts';
import { findCoreImage, metalAddonPath } from './metal/addon.ts';
import { MetalFailure } from './metal-failure.ts';
import { MetalRecords } from './metal/records.ts';
import { startMetal, type MetalSetting } from './metal/start.ts';

function thisMac(): MetalSetting | undefined {
  const addonPath = metalAddonPath();
  if (!addonPath) return undefined;
  return { addonPath, records: new MetalRecords(), patience: 30_000, allowance: 1.25 };
}

/** `auto` takes Metal where it works and is quick, and gives way to the CPU wherever `metal` would fail. */
export async function chooseBackend(
  wanted: BackendName | 'auto' = 'auto',
  mac: MetalSetting | undefined = thisMac(),
): Promise<Backend> {
  await finishInstall();
  const coreImage = mac && findCoreImage(mac.addonPath);
  installCoreImageFilters(() => describeCoreImageFilters(coreImage?.listFilters() ?? []));

  if (wanted === 'metal') {
    if (!mac) throw new MetalFailure('The Metal back end needs macOS.');
    return (await startMetal(mac)).backend;
  }
  const cpu = coreImage ? new CpuWithCoreImage(coreImage) : new CpuBackend();
  if (wanted === 'cpu' || !mac) return cpu;

  const cpuBecause = (fallbackReason: string): Backend =>
    Object.assign(cpu, { status: { ...cpu.status, fallbackReason } });
  try {
    const { backend, times } = await startMetal(mac);
    if (times.metal > mac.allowance * times.cpu) {
      const [ours, theirs] = [times.metal.toFixed(1), times.cpu.toFixed(1)];
      return cpuBecause(`Metal is slower on this Mac: ${ours} ms a frame against ${theirs}.`);
    }
    return new FallbackBackend(backend, cpu, (why) => mac.records.noteFailure(why));
  } catch (error) {
    if (!(error instanceof MetalFailure)) throw error;
    mac.records.noteFailure(error.message);
    return cpuBecause(error.message);
  }
}
