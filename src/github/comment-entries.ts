// What the sticky comment holds, and which of two runs' entries stays. Every writer applies the same rules, so that
// writers who saw each other's entries in a different order still end with the same comment.
import type { SectionKind } from '../report/markdown/section.ts';

/** Which run wrote an entry. */
export interface Stamp {
  commit: string;
  runId: number;
  attempt: number;
  /** When the step began, in milliseconds. */
  startedAt: number;
  /** Who waived the gate for this commit, once that has been checked. */
  waivedBy?: string;
}

export interface Entry {
  kind: SectionKind;
  /** Says that a run is under way. It stands beside the last result until its own result replaces both. */
  pending: boolean;
  stamp: Stamp;
  headline: string;
  body: string;
}

/** Whether the first is of a later run than the second, given the pull request's present head. */
function isNewer(stamp: Stamp, other: Stamp, head: string): boolean {
  if ((stamp.commit === head) !== (other.commit === head)) return stamp.commit === head;
  // Ids follow the order of events, whichever job got a runner first. A re-run keeps its old id.
  const byId = stamp.runId !== other.runId && stamp.attempt === 1 && other.attempt === 1;
  return byId ? stamp.runId > other.runId : stamp.startedAt > other.startedAt;
}

/** The newest result of each kind, and each announcement that no result has overtaken. The first wins a tie. */
export function mergeEntries(entries: readonly Entry[], head: string): Entry[] {
  const newest = new Map<string, Entry>();
  for (const entry of entries) {
    const slot = `${entry.kind} ${String(entry.pending)}`;
    const holder = newest.get(slot);
    if (holder === undefined || isNewer(entry.stamp, holder.stamp, head)) newest.set(slot, entry);
  }
  const results = entries.filter(({ pending }) => !pending);
  const isOvertaken = ({ kind, stamp }: Entry): boolean =>
    results.some((result) => result.kind === kind && !isNewer(stamp, result.stamp, head));
  return [...newest.values()].filter((entry) => !entry.pending || !isOvertaken(entry));
}
