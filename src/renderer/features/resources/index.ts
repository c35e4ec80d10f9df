import type { Feature } from '../../state/commands/contributions.ts';
import { keepResourcesReady } from '../../state/resources.ts';
import { WorkStatus } from './work-status.tsx';

export { NodeNotices, NodeProgress, WorkStatus } from './work-status.tsx';

export const resources: Feature = { overlays: [WorkStatus], listeners: [keepResourcesReady] };
