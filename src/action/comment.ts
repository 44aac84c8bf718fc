import { setOutput } from '@actions/core';
import { explainFailure, statusOf } from '../github/failures.ts';
import { updateComment } from '../github/sticky-comment.ts';
import { linksOf } from '../github/workflow-run.ts';
import { shortCommit } from '../report/markdown/links.ts';
import type { Section, SectionKind } from '../report/markdown/section.ts';
import { warn, type Step } from './step.ts';

const explain = (error: unknown): Error => explainFailure(error, 'write the comment', 'pull-requests: write');

/** Puts sections in the pull request's comment, if there is to be one. A failure changes no verdict. */
export async function postComment(step: Step, sections: readonly Section[]): Promise<void> {
  try {
    const id = await write(step, sections, false);
    if (id !== undefined) setOutput('comment-id', id);
  } catch (error) {
    warn(step, `${explain(error).message} The result is in the step summary.`);
  }
}

/**
 * Says in the comment that agents are starting, which is also the only sure test of the token before money is spent.
 * A token that may only read is a fact of some workflows, and one that GitHub rejects is a mistake.
 */
export async function announce(step: Step, kind: SectionKind): Promise<void> {
  const commit = shortCommit(step.pullRequest?.head.sha ?? '');
  const headline = `⏳ A ${kind} has [started](${linksOf(step.run).run}) on ${commit}. Its result will appear here.`;
  try {
    await write(step, [{ kind, headline, body: () => '' }], true);
  } catch (error) {
    if (statusOf(error) === 401) throw explain(error);
    step.log.annotate('warning', `${explain(error).message} The result may reach only the step summary.`);
  }
}

async function write(step: Step, sections: readonly Section[], pending: boolean): Promise<number | undefined> {
  const { inputs, github, pullRequest, context } = step;
  if (!inputs.comment || pullRequest === undefined || sections.length === 0) return undefined;
  const thread = { github, number: pullRequest.number, key: inputs.commentKey };
  const stamp = { ...step.stamp, commit: pullRequest.head.sha };
  return updateComment(thread, { pullRequest, sections, stamp, pending, signal: context.signal });
}
