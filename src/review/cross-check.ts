// Phase two: reviewers confirm or dispute each other's findings.
import type { AgentSetup } from '../agents/types.ts';
import { plural } from '../support/text.ts';
import type { Check } from './answer.ts';
import type { Draft, Submission } from './merge.ts';
import type { Panel } from './panel.ts';
import { partAt, type Part } from './parts.ts';
import { crossCheckPrompt, type Briefing } from './prompt.ts';
import { compareFindings, statusByChecks } from './verdict.ts';

/** The lane of a finding that a cross-reviewer adds. */
const CROSS_LANE = 'cross-review';
const FINDINGS_PER_SESSION = 25;
const MOST_CHECKED = 200;

interface Batch {
  checker: AgentSetup;
  part: Part;
  drafts: Draft[];
}

/** Has each draft checked by up to `count` of the agents, and notes their verdicts in it. */
export async function crossTest(
  panel: Panel,
  briefing: Briefing,
  { drafts, agents, count }: { drafts: Draft[]; agents: AgentSetup[]; count: number },
): Promise<{ additions: Submission[]; cautions: string[] }> {
  const worstFirst = drafts.toSorted((left, right) => compareFindings(left.finding, right.finding));
  const checked = worstFirst.slice(0, MOST_CHECKED);
  const batches = agents.flatMap((checker) => {
    const share = checked.filter((draft) => checkersOf(draft, agents, count).includes(checker));
    return batchesOf(checker, share, briefing.parts);
  });
  const answered = await Promise.all(
    batches.map(async (batch, index) => {
      const findings = batch.drafts.map(({ finding }) => finding);
      const prompt = crossCheckPrompt(briefing, findings, batch.part);
      return { batch, reply: await panel.ask({ setup: batch.checker, topic: `cross-check ${index + 1}`, prompt }) };
    }),
  );

  for (const { batch, reply } of answered) noteChecks(batch, reply.checks);
  const cautions = answered.flatMap(({ batch, reply: { fault } }) =>
    fault === undefined ? [] : `${batch.checker.name} did not finish its cross-check. ${fault}`,
  );
  if (drafts.length > checked.length) {
    cautions.push(`Only the ${MOST_CHECKED} most severe of ${plural(drafts.length, 'finding')} were cross-checked.`);
  }
  return {
    additions: answered.map(({ batch, reply }) => ({
      agent: batch.checker.name,
      lane: CROSS_LANE,
      claims: reply.claims,
    })),
    cautions: [...new Set(cautions)],
  };
}

/** Its own finders check a finding only when there is nobody else. */
function checkersOf({ finding }: Draft, agents: AgentSetup[], count: number): AgentSetup[] {
  const others = agents.filter(({ name }) => !finding.agents.includes(name));
  return (others.length > 0 ? others : agents).slice(0, count);
}

function batchesOf(checker: AgentSetup, drafts: Draft[], parts: Part[]): Batch[] {
  return parts.flatMap((part) => {
    const inPart = drafts.filter(({ finding }) => partAt(parts, finding) === part);
    return Array.from({ length: Math.ceil(inPart.length / FINDINGS_PER_SESSION) }, (_, index) => ({
      checker,
      part,
      drafts: inPart.slice(index * FINDINGS_PER_SESSION, (index + 1) * FINDINGS_PER_SESSION),
    }));
  });
}

function noteChecks({ checker, drafts }: Batch, checks: Check[]): void {
  for (const [index, { finding, tests }] of drafts.entries()) {
    const check = checks.findLast(({ id }) => id === index + 1);
    if (check === undefined) continue;
    const { verdict, reason, test } = check;
    finding.checks.push({ agent: checker.name, verdict, reason });
    finding.status = statusByChecks(finding.checks);
    if (verdict === 'confirm' && test !== undefined) tests.push(test);
  }
}
