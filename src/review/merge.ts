import type { ReviewFinding } from '../record/schema.ts';
import type { AttachedTest } from './answer.ts';
import { likeness, toStatement, type Statement } from './likeness.ts';
import type { PlacedClaim } from './places.ts';
import { severityRank } from './verdict.ts';

/** Reviewers point at the cause of one bug or at its effect, a few lines apart. */
const NEARBY_LINES = 3;

/** What one session reported. */
export interface Submission {
  agent: string;
  lane: string;
  claims: PlacedClaim[];
}

/** A finding while the review is under way. */
export interface Draft {
  finding: ReviewFinding;
  /** Attached tests, which have yet to be run. */
  tests: AttachedTest[];
}

interface Voice {
  claim: PlacedClaim;
  statement: Statement;
  submission: Submission;
}

type Group = [Voice, ...Voice[]];

/** One draft for each thing that was found, crediting all who found it. */
export function mergeClaims(submissions: Submission[]): Draft[] {
  return groupClaims(submissions).map(toDraft);
}

/** Drafts of what `later` adds to `earlier`. To repeat a finding after seeing it earns no credit. */
export function mergeAdditions(earlier: Submission[], later: Submission[]): Draft[] {
  return groupClaims([...earlier, ...later])
    .filter(([first]) => later.includes(first.submission))
    .map(toDraft);
}

function groupClaims(submissions: Submission[]): Group[] {
  const groupsByPath = new Map<string, Group[]>();
  for (const submission of submissions) {
    for (const claim of submission.claims) {
      const voice = { claim, submission, statement: toStatement(claim) };
      const groups = groupsByPath.get(claim.path) ?? [];
      groupsByPath.set(claim.path, groups);
      const [best] = groups
        .map((group) => ({ group, fit: fit(voice, group) }))
        .filter((candidate) => candidate.fit > 0)
        .sort((left, right) => right.fit - left.fit);
      if (best === undefined) groups.push([voice]);
      else best.group.push(voice);
    }
  }
  return [...groupsByPath.values()].flat();
}

/** Measured against the first of the group alone, so that no chain of near likenesses joins unlike findings. */
function fit({ claim, statement, submission }: Voice, group: Group): number {
  const [first] = group;
  const distance = Math.abs(claim.line - first.claim.line);
  if (distance > NEARBY_LINES) return 0;
  // A reviewer who lists two lines in one answer means two things.
  if (group.some((other) => other.submission === submission && other.claim.line !== claim.line)) return 0;
  return likeness(statement, first.statement) / (1 + distance / 10);
}

function toDraft(group: Group): Draft {
  const { claim, submission } = group.reduce((worst, voice) =>
    severityRank(voice.claim.severity) < severityRank(worst.claim.severity) ? voice : worst,
  );
  const { path, line, severity, message } = claim;
  const distinct = (pick: (voice: Voice) => string): string[] => [...new Set(group.map(pick))];
  return {
    finding: {
      path,
      line,
      severity,
      lane: submission.lane,
      message,
      agents: distinct((voice) => voice.submission.agent),
      lanes: distinct((voice) => voice.submission.lane),
      otherWordings: distinct((voice) => voice.claim.message).filter((wording) => wording !== message),
      status: 'unchecked',
      checks: [],
    },
    tests: group.flatMap((voice) => voice.claim.test ?? []),
  };
}
