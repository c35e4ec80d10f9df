import { showError } from '../../base/controls/toast-store.ts';
import { host } from '../../base/host/client.ts';
import { useHostStatus } from '../../state/host-status.ts';

const INTERVAL_MILLISECONDS = 2000;

/** Metal can give way to the CPU during any frame or export, and the status bar must follow. */
export function watchMetal(): void {
  setInterval(async () => {
    if (useHostStatus.getState().status?.backend.name !== 'metal') return;
    const status = await host.call('app.status').catch(() => undefined);
    if (!status?.backend.fallbackReason) return;
    useHostStatus.setState({ status });
    showError(`${status.backend.fallbackReason} Tintype is carrying on with the CPU.`, 'metal');
  }, INTERVAL_MILLISECONDS);
}
