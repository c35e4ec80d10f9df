import type { Feature } from '../../state/commands/contributions.ts';
import { Filmstrip } from './filmstrip.tsx';

export const filmstrip: Feature = { strips: [Filmstrip] };
