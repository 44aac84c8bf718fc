import type { Finding, RubricResult } from '../record/schema.ts';
import type { Settings } from '../settings/schema.ts';
import { PatchraceError } from '../support/errors.ts';
import { compareText, oneLine, plural, truncate } from '../support/text.ts';
import { readChange, type Change, type ChangeInput } from './change/change.ts';
import { describeLimits } from './limits.ts';
import type { Hit, Rule } from './rule.ts';
import { RULES } from './rules/index.ts';
import { isPile, pointsLost, totalScore, type GradedHit } from './score.ts';
import { redact } from './secrets/find.ts';

const MOST_FINDINGS_PER_RULE = 20;
const LONGEST_MESSAGE = 400;
const SEVERITY_ORDER = ['blocker', 'warning', 'note'];

type Severities = NonNullable<NonNullable<Settings['rubric']>['rules']>;

/** Judges a change by the rubric. It runs none of the change's code, and the same input gives the same result. */
export async function assess(input: ChangeInput): Promise<RubricResult> {
  const { rules: severities = {}, weights } = input.settings?.rubric ?? {};
  await checkRuleNames(Object.keys(severities));
  const change = await readChange(input);
  const results = await Promise.all(RULES.map(async (rule) => ({ rule, hits: await run(rule, change, severities) })));
  const losses = results.map(({ rule, hits }) => ({
    dimension: rule.dimension,
    points: pointsLost(rule, hits, change.newLines),
  }));
  const findings = results
    .flatMap(({ rule, hits }) => hits.slice(0, MOST_FINDINGS_PER_RULE).map((hit) => ({ rule, hit })))
    .sort((left, right) => worstFirst(left.hit, right.hit))
    .map(({ rule, hit }) => toFinding(rule, hit));
  const overflow = results
    .filter(({ hits }) => hits.length > MOST_FINDINGS_PER_RULE)
    .map(({ rule, hits }) => `${rule.id} has ${plural(hits.length - MOST_FINDINGS_PER_RULE, 'more finding')}.`);
  return {
    ...totalScore(losses, weights),
    findings: await Promise.all(findings),
    notes: [...describeLimits(change), ...overflow],
  };
}

/** Whether a finding says that tests were skipped, focused, deleted or stripped, or their configuration weakened. */
export function weakensTests(finding: Finding): boolean {
  return RULES.some((rule) => rule.id === finding.rule && rule.guardsTests === true);
}

/** Refuses a name that is no rule's, so that a misspelt setting is never ignored. */
export async function checkRuleNames(names: readonly string[]): Promise<void> {
  const ids = RULES.map((rule) => rule.id);
  const unknown = names.find((name) => !ids.includes(name));
  if (unknown === undefined) return;
  const { closest } = await import('fastest-levenshtein');
  throw new PatchraceError(
    `rubric.rules names "${truncate(oneLine(unknown), 80)}", which is not a rule.`,
    `Did you mean "${closest(unknown.toLowerCase(), ids)}"? docs/rules.md lists the rules.`,
  );
}

async function run(rule: Rule, change: Change, severities: Severities): Promise<GradedHit[]> {
  const severity = severities[rule.id] ?? rule.severity;
  if (severity === 'off') return [];
  const hits = await rule.check(change);
  const piled = isPile(rule, hits, change.newLines);
  const grade = (hit: Hit): GradedHit => ({
    ...hit,
    severity: severity === 'blocker' && hit.doubtful === true ? 'warning' : severity,
    gross: hit.gross === true || piled,
  });
  return hits.map(grade).sort(worstFirst);
}

function worstFirst(left: GradedHit, right: GradedHit): number {
  return (
    SEVERITY_ORDER.indexOf(left.severity) - SEVERITY_ORDER.indexOf(right.severity) ||
    Number(right.gross) - Number(left.gross) ||
    compareText(left.file.path, right.file.path) ||
    (left.index ?? -1) - (right.index ?? -1)
  );
}

async function toFinding(rule: Rule, { file, index, severity, message }: GradedHit): Promise<Finding> {
  const line = index === undefined || file.status === 'deleted' ? undefined : file.after.lineNumber(index);
  return {
    rule: rule.id,
    severity,
    dimension: rule.dimension,
    path: file.path,
    ...(line !== undefined && { line }),
    message: truncate(await redact(oneLine(message)), LONGEST_MESSAGE),
    harm: rule.harm,
    remedy: rule.remedy,
  };
}
