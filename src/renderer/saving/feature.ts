import type { Feature } from '../feature.ts';
import { resumeSession } from './resuming.ts';

export const saving: Feature = { listeners: [resumeSession] };
