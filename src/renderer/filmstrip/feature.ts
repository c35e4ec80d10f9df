import type { Feature } from '../feature.ts';
import { Filmstrip } from './filmstrip.tsx';

export const filmstrip: Feature = { strips: [Filmstrip] };
