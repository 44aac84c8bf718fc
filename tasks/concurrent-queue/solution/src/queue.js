export class Queue {
  #concurrency;
  #waiting = [];
  #running = 0;
  #paused = false;
  #idleWaiters = [];

  /** @param {{ concurrency: number }} options */
  constructor({ concurrency }) {
    this.concurrency = concurrency;
  }

  /** @type {number} */
  get concurrency() {
    return this.#concurrency;
  }

  set concurrency(limit) {
    if (!Number.isInteger(limit) || limit < 1) throw new RangeError('concurrency must be a positive integer');
    this.#concurrency = limit;
    this.#advance();
  }

  /** @type {number} */
  get waiting() {
    return this.#waiting.length;
  }

  /** @type {number} */
  get running() {
    return this.#running;
  }

  /**
   * @template Result
   * @param {(input: { attempt: number, signal?: AbortSignal }) => Result | Promise<Result>} job
   * @param {{ priority?: number, retries?: number, signal?: AbortSignal }} [options]
   * @returns {Promise<Result>}
   */
  add(job, { priority = 0, retries = 0, signal } = {}) {
    if (signal?.aborted) return Promise.reject(signal.reason);
    const entry = { job, priority, retries, signal, attempt: 0 };
    const abort = () => {
      this.#waiting = this.#waiting.filter((other) => other !== entry);
      entry.reject(signal.reason);
      this.#advance();
    };
    const result = new Promise((resolve, reject) => Object.assign(entry, { resolve, reject }));
    signal?.addEventListener('abort', abort);
    this.#enqueue(entry);
    this.#advance();
    return result.finally(() => signal?.removeEventListener('abort', abort));
  }

  pause() {
    this.#paused = true;
  }

  resume() {
    this.#paused = false;
    this.#advance();
  }

  /** @returns {Promise<void>} */
  onIdle() {
    this.#advance();
    return new Promise((resolve) => this.#idleWaiters.push(resolve));
  }

  #enqueue(entry) {
    const last = this.#waiting.findLastIndex((other) => other.priority >= entry.priority);
    this.#waiting.splice(last + 1, 0, entry);
  }

  // Deferred, so that no job starts within add, or within an abort that has further listeners to call.
  #advance() {
    queueMicrotask(() => {
      while (!this.#paused && this.#running < this.#concurrency && this.waiting > 0) this.#run(this.#waiting.shift());
      if (this.#running + this.waiting === 0) for (const resolve of this.#idleWaiters.splice(0)) resolve();
    });
  }

  async #run(entry) {
    const { job, retries, signal } = entry;
    this.#running += 1;
    entry.attempt += 1;
    try {
      entry.resolve(await job({ attempt: entry.attempt, signal }));
    } catch (error) {
      if (entry.attempt <= retries && !signal?.aborted) this.#enqueue(entry);
      else entry.reject(error);
    }
    this.#running -= 1;
    this.#advance();
  }
}
