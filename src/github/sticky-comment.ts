// GitHub cannot edit a comment on condition that it is unchanged. So a writer writes, waits for any rival who read
// before that to write too, reads again, and repairs what was lost.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Section } from '../report/markdown/section.ts';
import { SEND_ONCE } from './client.ts';
import { formatComment, roomFor } from './comment-body.ts';
import { mergeEntries, type Entry, type Stamp } from './comment-entries.ts';
import { retryFromTheStart, statusOf } from './failures.ts';
import { findOwnComments, type Thread } from './own-comments.ts';
import { refreshPullRequest, type PullRequest } from './pull-request.ts';

export interface Update {
  pullRequest: PullRequest;
  sections: readonly Section[];
  stamp: Stamp;
  /** The sections announce a run. Their result follows, so nobody waits to see that they stay. */
  pending?: boolean;
  /** Once this is aborted, there is little time left to wait for rivals. */
  signal?: AbortSignal;
}

interface Round {
  /** Absent if the comment was deleted under us. */
  id?: number;
  wrote: boolean;
  /** From the read to the end of the write: the time in which a rival's write would have been lost. */
  milliseconds: number;
}

const MOST_ROUNDS = 5;

/** Longer than the second by which the client may hold back a rival's write. */
const SETTLE_MS = 1500;
const HURRIED_SETTLE_MS = 300;

/** Puts the sections into the thread's comment, unless newer runs have written theirs. Resolves to the comment's id. */
export async function updateComment(thread: Thread, update: Update): Promise<number | undefined> {
  let written: number | undefined;
  for (let rounds = 1; ; rounds += 1) {
    const { id, wrote, milliseconds } = await retryFromTheStart(() => writeIfNeeded(thread, update, written));
    if (!wrote || update.pending || rounds === MOST_ROUNDS) return id;
    written = id;
    // Unequal waits keep two writers from repairing each other in step.
    await sleep(update.signal?.aborted ? HURRIED_SETTLE_MS : SETTLE_MS + milliseconds + Math.random() * 500);
  }
}

async function writeIfNeeded(thread: Thread, update: Update, written: number | undefined): Promise<Round> {
  const { api, repo } = thread.github;
  const head = (await refreshPullRequest(thread.github, update.pullRequest)).head.sha;
  const comments = await findOwnComments(thread);
  const readAt = Date.now();
  const [kept, ...extras] = comments;
  // A list that lacks the comment we have just written is lagging, or the comment is not seen as ours.
  if (kept === undefined && written !== undefined) return { id: written, wrote: false, milliseconds: 0 };

  const present = comments.flatMap(({ entries }) => entries);
  const entries = update.sections.reduce(
    (merged, section) => mergeEntries([...merged, toEntry(section, update, merged)], head),
    mergeEntries(present, head),
  );
  const body = formatComment(thread.key, entries, head);
  const done = (id: number): Round => ({ id, wrote: true, milliseconds: Date.now() - readAt });

  if (kept === undefined) {
    const { data } = await api.issues.createComment({ ...repo, issue_number: thread.number, body, request: SEND_ONCE });
    return done(data.id);
  }
  // Once we have written, only the entries matter: GitHub may store their text a little differently.
  const stale = body !== (written === undefined ? kept.text : formatComment(thread.key, kept.entries, head));
  if (!stale && extras.length === 0) return { id: kept.id, wrote: false, milliseconds: 0 };
  if (stale) {
    const edit = api.issues.updateComment({ ...repo, comment_id: kept.id, body, request: SEND_ONCE });
    if (await wasDeleted(edit)) return { wrote: true, milliseconds: 0 };
  }
  for (const { id } of extras) await wasDeleted(api.issues.deleteComment({ ...repo, comment_id: id }));
  return done(kept.id);
}

function toEntry({ kind, headline, body }: Section, { stamp, pending = false }: Update, others: Entry[]): Entry {
  return { kind, pending, stamp, headline, body: body(roomFor(kind, others)) };
}

/** Waits for a request about a comment that a rival, or a person, may have deleted since it was read. */
async function wasDeleted(request: Promise<unknown>): Promise<boolean> {
  try {
    await request;
    return false;
  } catch (error) {
    if (statusOf(error) === 404) return true;
    throw error;
  }
}
