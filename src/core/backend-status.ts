export type BackendName = 'cpu' | 'metal';

export interface BackendStatus {
  readonly name: BackendName;
  /** The processor or GPU. */
  readonly device: string;
  /** Why Metal is not in use, when `auto` chose the CPU. */
  readonly fallbackReason?: string;
}
