import type { Change } from '../git/change.ts';
import type { GitHub } from './client.ts';
import { sameName } from './event.ts';
import { explainFailure, statusOf } from './failures.ts';

// GitHub's closing keywords, then `#12`, `owner/repo#12` or the issue's address.
const CLOSING_REFERENCE =
  /\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):?[ \t]+(?:([\w.-]+\/[\w.-]+)?#|https?:\/\/[^\s/]+\/([\w.-]+\/[\w.-]+)\/issues\/)(\d{1,9})\b/gi;

// Pull request templates give "Fixes #123" as an example, in a comment or as code.
const NOT_PROSE = /<!--[^]*?(?:-->|$)|```[^]*?(?:```|$)|`[^`\n]*`/g;

const MOST_LOOKUPS = 3;

/** The first issue of this repository that a pull request's text says it closes. */
export async function findLinkedIssue({ api, repo }: GitHub, text: string): Promise<Change['issue']> {
  const numbers = [...text.replace(NOT_PROSE, ' ').matchAll(CLOSING_REFERENCE)]
    // The token may be able to read other repositories, whose text must not end up in this one's comment.
    .filter(([, named, addressed]) => [named, addressed].every((n) => !n || sameName(n, `${repo.owner}/${repo.repo}`)))
    .map((match) => Number(match[3]));
  for (const number of [...new Set(numbers)].slice(0, MOST_LOOKUPS)) {
    try {
      const { data } = await api.issues.get({ ...repo, issue_number: number });
      if (data.pull_request === undefined) return { title: data.title, body: data.body ?? '' };
    } catch (error) {
      if (statusOf(error) !== 404 && statusOf(error) !== 410) {
        throw explainFailure(error, `read the linked issue ${number}`, 'issues: read');
      }
    }
  }
  return undefined;
}
