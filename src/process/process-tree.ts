import { setTimeout as sleep } from 'node:timers/promises';
import { earliestStart, listProcesses, type ProcessEntry } from './process-table.ts';

// A cancelled job has 7 s in all, and results still have to be written after this.
const GRACE_MS = 1500;
const KILL_WAIT_MS = 1000;
const POLL_MS = 20;

const running = new Set<ProcessTree>();

function killRunning(): void {
  for (const tree of running) tree.kill();
}

/**
 * A command's process and all that it started: those in its session, those that carry its marker,
 * and the children of any of them. Each is signalled by its own id.
 */
export class ProcessTree {
  readonly #root: number;
  readonly #marker: string;
  readonly #earliest: number;
  /** Members stay known after their parent has gone. */
  readonly #known = new Map<number, number>();

  constructor(root: number, marker: string) {
    this.#root = root;
    this.#marker = marker;
    this.#earliest = earliestStart(root);
    if (running.size === 0) process.on('exit', killRunning);
    running.add(this);
  }

  /** Asks every member to end, then kills what is left. A supervisor at the root is not asked, since it would kill at once. */
  async end(options: { rootIsSupervisor: boolean }): Promise<void> {
    let members = this.#members();
    send(options.rootIsSupervisor ? members.filter((pid) => pid !== this.#root) : members, 'SIGTERM');
    const killFrom = performance.now() + GRACE_MS;
    while (members.length > 0 && performance.now() < killFrom) {
      await sleep(POLL_MS);
      members = this.#members();
    }
    const giveUpAt = performance.now() + KILL_WAIT_MS;
    while (members.length > 0 && performance.now() < giveUpAt) {
      this.kill();
      await sleep(POLL_MS);
      members = this.#members();
    }
    running.delete(this);
    if (running.size === 0) process.off('exit', killRunning);
  }

  kill(): void {
    // Stopped processes cannot fork, so the second look finds any child made during the first.
    send(this.#members(), 'SIGSTOP');
    send(this.#members(), 'SIGKILL');
  }

  #members(): number[] {
    const candidates = listProcesses().filter(({ pid, started }) => started >= this.#earliest && pid !== process.pid);
    const members = new Set(candidates.filter((entry) => this.#belongs(entry)));
    // A set's iteration also visits what is added during it.
    for (const member of members) {
      this.#known.set(member.pid, member.started);
      for (const entry of candidates) if (entry.parent === member.pid) members.add(entry);
    }
    return [...members].map(({ pid }) => pid);
  }

  #belongs(entry: ProcessEntry): boolean {
    return entry.leader === this.#root || this.#known.get(entry.pid) === entry.started || entry.carries(this.#marker);
  }
}

function send(pids: number[], signal: NodeJS.Signals): void {
  for (const pid of pids) {
    try {
      process.kill(pid, signal);
    } catch {
      // It has just ended, or has become another user's through sudo.
    }
  }
}
