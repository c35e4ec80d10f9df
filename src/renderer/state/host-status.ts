import { showError } from '../base/controls/toast-store.ts';
import { host } from '../base/host/client.ts';
import { create } from 'zustand';
import type { AppStatus } from '../../core/api/app.ts';
import { HOST_GONE } from '../../core/api/reply.ts';

export const useHostStatus = create<{ readonly status?: AppStatus }>(() => ({}));

export function watchHost(): void {
  host.call('app.status').then((status) => useHostStatus.setState({ status }), showError);
  host.on('app.connection', ({ connected }) => {
    if (!connected) showError(HOST_GONE);
  });
}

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
