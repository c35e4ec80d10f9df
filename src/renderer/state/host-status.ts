import { create } from 'zustand';
import type { AppStatus } from '../../core/api/app.ts';
import { HOST_GONE } from '../../core/api/reply.ts';
import { showError } from '../base/controls/toast-store.ts';
import { host } from '../base/host/client.ts';

export const useHostStatus = create<{ readonly status?: AppStatus }>(() => ({}));

export function watchHost(): void {
  host.call('app.status').then((status) => useHostStatus.setState({ status }), showError);
  host.on('app.connection', ({ connected }) => {
    if (!connected) showError(HOST_GONE);
  });
}
