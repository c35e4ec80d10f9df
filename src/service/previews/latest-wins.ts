import { ApiError } from '../../core/api/reply.ts';

interface Turn {
  resolve(): void;
  reject(error: Error): void;
}

/** Runs one task at a time in each lane. Of the tasks that arrive meanwhile, only the last runs. */
export class LatestWins {
  /** The busy lanes, each with the task that is waiting in it. */
  readonly #lanes = new Map<string, Turn | undefined>();

  async run<Value>(lane: string, task: () => Promise<Value>): Promise<Value> {
    if (this.#lanes.has(lane)) await this.#waitForTurn(lane);
    else this.#lanes.set(lane, undefined);
    try {
      return await task();
    } finally {
      this.#passTurn(lane);
    }
  }

  #waitForTurn(lane: string): Promise<void> {
    this.#lanes.get(lane)?.reject(new ApiError('A newer request replaced this one.', 'superseded'));
    return new Promise((resolve, reject) => this.#lanes.set(lane, { resolve, reject }));
  }

  #passTurn(lane: string): void {
    const next = this.#lanes.get(lane);
    if (next) this.#lanes.set(lane, undefined);
    else this.#lanes.delete(lane);
    next?.resolve();
  }
}
