import { readChange } from '../git/change.ts';
import { git, type Repository } from '../git/run.ts';
import type { Candidate } from './candidates.ts';

export interface ChangeText {
  title: string;
  body: string;
}

/** Finds the text of the issue or pull request behind a commit. */
export type TextLookUp = (commit: string) => Promise<ChangeText | undefined>;

const TRAILER = /^[\w-]+-by: .*$/gim;
const MERGE_SUBJECT = /^Merge (pull request|branch|remote-tracking)\b.*/;

/** What a change says of itself in its commit messages. A merge adds the pull request's title to those it brings. */
export async function readCommitText(repository: Repository, { base, head, shape }: Candidate): Promise<ChangeText> {
  const { title, body } = await readChange(repository, base, head);
  const merge = shape === 'merge' ? await git(repository, ['log', '-1', '--format=%B', head, '--']) : '';
  const paragraphs = [merge.replace(MERGE_SUBJECT, ''), title, body].map((text) => text.replace(TRAILER, '').trim());
  const [first = '', ...rest] = [...new Set(paragraphs)].filter(Boolean).join('\n\n').split('\n');
  return { title: first, body: rest.join('\n').trim() };
}
