import { TintypeError } from '../../core/errors.ts';
import type { EngineOptions } from '../types.ts';
import type { Backend } from './backend.ts';
import { CpuBackend } from './cpu.ts';

export async function chooseBackend(wanted: EngineOptions['backend'] = 'auto'): Promise<Backend> {
  if (wanted === 'metal') throw new TintypeError('This build of Tintype has no Metal back end.');
  return new CpuBackend();
}
