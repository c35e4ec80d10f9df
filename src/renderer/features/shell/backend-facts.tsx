import type { ReactNode } from 'react';
import { useHostStatus } from '../../state/host-status.ts';

const BACKEND_TITLES = { cpu: 'CPU', metal: 'Metal' };

export function BackendFacts(): ReactNode {
  const backend = useHostStatus(({ status }) => status?.backend);
  if (!backend) return null;
  const { name, device, fallbackReason } = backend;
  return (
    <span title={[device, fallbackReason].filter(Boolean).join('\n')}>
      {BACKEND_TITLES[name]}
      {fallbackReason && ` (${fallbackReason.replace(/\.$/, '')})`}
    </span>
  );
}
