import type { RunRecord } from '../record/schema.ts';
import { PURPOSES, type Droppable, type Purpose } from '../record/vocabulary.ts';

export const OUT_OF_TIME = 'The time limit was reached.';
/** A timer takes no longer wait. */
const LONGEST_MS = 2 ** 31 - 1;

type Step = NonNullable<RunRecord['time']>['steps'][number];

/** Where a run's time goes, and what `time_limit` leaves of it. */
export class Clock {
  readonly #limitSeconds: number | undefined;
  readonly #began = performance.now();
  readonly #steps = new Map<Purpose, Step>();
  readonly #dropped = new Set<Droppable>();
  readonly #expiry = new AbortController();
  readonly #timer: NodeJS.Timeout | undefined;
  /** The seconds that work which cannot be dropped will still take. */
  owed: () => number = () => 0;

  constructor(limitSeconds?: number) {
    this.#limitSeconds = limitSeconds;
    if (limitSeconds !== undefined)
      this.#timer = setTimeout(
        () => this.#expiry.abort(OUT_OF_TIME),
        Math.min(limitSeconds * 1000, LONGEST_MS),
      ).unref();
  }

  get signal(): AbortSignal {
    return this.#expiry.signal;
  }

  /** What is left once that which is owed has been done. */
  spareSeconds(): number {
    return (this.#limitSeconds ?? Infinity) - (performance.now() - this.#began) / 1000 - this.owed();
  }

  /** Whether there is time for something optional. If not, the record names it. */
  affords(what: Droppable, seconds: number): boolean {
    const fits = seconds === 0 || seconds <= this.spareSeconds();
    if (!fits) this.drop(what);
    return fits;
  }

  drop(what: Droppable): void {
    this.#dropped.add(what);
  }

  spend(purpose: Purpose, seconds: number, kind: 'whole' | 'part' = 'whole'): void {
    const step = this.#steps.get(purpose) ?? { purpose, runs: 0, partialRuns: 0, seconds: 0 };
    step[kind === 'whole' ? 'runs' : 'partialRuns'] += 1;
    step.seconds += seconds;
    this.#steps.set(purpose, step);
  }

  summary(): RunRecord['time'] {
    const steps = PURPOSES.flatMap((purpose) => this.#steps.get(purpose) ?? []);
    return {
      steps: steps.map((step) => ({ ...step, seconds: Math.round(step.seconds * 10) / 10 })),
      ...(this.#limitSeconds !== undefined && { limitSeconds: this.#limitSeconds, dropped: [...this.#dropped] }),
      ...(this.signal.aborted && { ranOut: true }),
    };
  }

  stop(): void {
    clearTimeout(this.#timer);
  }
}
