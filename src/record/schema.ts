// The record: one JSON document per run. Every report is a function of it.
import * as z from 'zod';
import {
  DIMENSIONS,
  DROPPABLE,
  OUTCOMES,
  PURPOSES,
  REVIEW_SEVERITIES,
  SCHEMA_VERSION,
  SCORE_PARTS,
} from './vocabulary.ts';

const names = z.array(z.string());
const count = z.number().int().nonnegative();
const points = z.number().min(0).max(100);
const line = z.number().int().positive();
const problem = z.object({ message: z.string(), remedy: z.string() });

const finding = z.object({
  rule: z.string(),
  severity: z.enum(['blocker', 'warning', 'note']),
  dimension: z.enum(DIMENSIONS).optional(),
  path: z.string(),
  line: line.optional(),
  message: z.string().describe('What was found, with its evidence.'),
  harm: z.string().optional(),
  remedy: z.string().optional(),
});

const rubric = z.object({
  score: points,
  dimensions: z.record(z.enum(DIMENSIONS), points),
  findings: z.array(finding),
  notes: names.describe('What the rubric could not tell, such as languages judged by lines alone.'),
});

const changeSize = z.object({ files: count, added: count, removed: count });

const testEvidence = z.object({
  fixed: names,
  broken: names.describe('Passed at the start, and now fails, is skipped or is gone.'),
  stillFailing: names.describe('Tests that had to pass and do not.'),
  notRun: names.optional().describe('Passed at the start, and another failure now keeps them from running.'),
  inDoubt: names.optional().describe('Fail or are skipped, and it cannot be told whether the change is the cause.'),
  flaky: names,
  preexisting: names.describe('Already failing before the change, and charged to nobody.'),
  proof: names.describe('New tests that fail without the source change and pass with it.'),
  passWithoutChange: names.describe('New tests that also pass without the source change.'),
  passed: count,
  failed: count,
  skipped: count,
  evidence: z.enum(['per-test', 'exit-code', 'none']),
});

const checkStatus = z.enum(['pass', 'fail', 'not-run']);

const gate = rubric.extend({
  verdict: z.enum(['pass', 'fail', 'unknown']),
  minScore: points,
  reasons: names.describe('Why the verdict is what it is, most important first.'),
  size: changeSize,
  category: z.enum(['empty', 'docs', 'tests', 'ci', 'code']),
  sensitivePaths: z.array(z.object({ path: z.string(), kind: z.string() })),
  autoMergeEligible: z.boolean(),
  waiver: z.object({ label: z.string(), by: z.string(), commit: z.string() }).optional(),
  tests: testEvidence.optional(),
  lint: checkStatus.optional(),
  output: z.string().optional().describe('The head and tail of what failing tests or lint printed.'),
});

const cost = z.object({
  usd: z.number().nonnegative().nullable().describe('Null when unknown, never zero.'),
  source: z.enum(['reported', 'priced', 'estimated', 'unknown']),
});

const tokens = z.object({
  input: count.describe('All input tokens, cache reads and writes included.'),
  cacheRead: count,
  cacheWrite: count,
  output: count.describe('All output tokens, reasoning included.'),
});

const attempt = z.object({
  task: z.string(),
  agent: z.string().describe("The setup's name, such as `codex (gpt-5.4)`, or `pull-request`."),
  trial: z.number().int().positive(),
  outcome: z.enum(OUTCOMES),
  rank: z.number().int().positive().nullable().describe('Within its task. Null for `error` and `stopped`.'),
  score: points.nullable(),
  parts: z.partialRecord(z.enum(SCORE_PARTS), points).describe('The parts of the score that apply.'),
  reasons: names,
  patchFile: z.string().nullable().describe("Relative to the record's folder."),
  transcriptFile: z.string().optional(),
  size: changeSize,
  tests: testEvidence,
  verify: checkStatus,
  lint: checkStatus,
  rubric: rubric.optional(),
  outdatedTests: names.optional().describe('Test files in which the patch only updates expected values.'),
  leftOut: names
    .optional()
    .describe('Environments, caches and logs that the agent left, and that are not in its patch.'),
  output: z.string().optional().describe('The head and tail of what failing tests printed.'),
  answer: z.string().optional().describe("The start of the agent's final message."),
  error: problem.optional(),
  seconds: z.number().nonnegative(),
  exitCode: z.number().int().nullable(),
  timedOut: z.boolean(),
  cost,
  tokens: tokens.optional(),
  model: z.string().optional(),
});

const task = z.object({
  name: z.string(),
  mode: z.enum(['file', 'fix', 'improve', 'replay']),
  reason: z.string().optional().describe('Why this mode was chosen.'),
  difficulty: z.string().optional(),
  startCommit: z.string().describe('The commit that the patches apply to.'),
  mergedWith: z.string().optional().describe("The base's tip, where agents and tests had its merge with the start."),
  promptSha256: z.string(),
  commands: z.partialRecord(z.enum(['setup', 'test', 'lint', 'verify']), z.string()),
  weights: z.record(z.enum(SCORE_PARTS), z.number().nonnegative()),
  targets: names.describe('Tests that fail at the start and are to pass.'),
  startsRed: z.boolean().optional().describe('Something fails at the start, be it only the exit code.'),
  disagreements: z
    .array(z.object({ test: z.string(), author: z.string(), passes: names, fails: names }))
    .optional()
    .describe("One entry's new tests on which the other entries differ."),
});

const setup = z.object({
  name: z.string(),
  cli: z.string().describe('A built-in agent, or `command`.'),
  model: z.string().optional(),
  cliVersion: z.string().optional(),
});

const reviewFinding = z.object({
  path: z.string(),
  line,
  severity: z.enum(REVIEW_SEVERITIES),
  lane: z.string(),
  message: z.string(),
  agents: names,
  lanes: names.optional().describe('Every lane in which it was found.'),
  otherWordings: names.optional().describe('The messages of the findings that were merged into this one.'),
  status: z.enum(['reproduced', 'confirmed', 'unchecked', 'disputed']),
  checks: z.array(z.object({ agent: z.string(), verdict: z.enum(['confirm', 'dispute']), reason: z.string() })),
  test: z.object({ path: z.string(), content: z.string(), result: z.string() }).optional(),
});

const review = z.object({
  verdict: z.enum(['pass', 'fail', 'unknown']),
  failOn: z.enum(REVIEW_SEVERITIES).optional(),
  findings: z.array(reviewFinding),
  lanes: z.array(
    z.object({
      lane: z.string(),
      agent: z.string(),
      status: z.enum(['reviewed', 'partly-reviewed', 'not-reviewed']),
      reason: z.string().optional(),
    }),
  ),
  dropped: count.describe('Findings whose file or line does not exist.'),
  cost,
  reviewers: z
    .array(z.object({ agent: z.string(), seconds: z.number().nonnegative(), cost }))
    .optional()
    .describe("The sum of each agent's sessions."),
  cautions: names.optional().describe('What limited the review, besides lanes that were not reviewed.'),
});

const benchmark = z.object({
  trials: z.number().int().positive(),
  shard: z.object({ index: z.number().int().positive(), total: z.number().int().positive() }).optional(),
  planSha256: z
    .string()
    .optional()
    .describe('Equal for runs of the same tasks and setups, which may be merged or resumed.'),
  missingShards: z
    .array(z.number().int().positive())
    .optional()
    .describe('In a merged record, the shards that it lacks.'),
  contextFile: z.string().optional(),
  pairs: z
    .array(z.object({ agent: z.string(), baseline: z.string(), treatment: z.string() }))
    .optional()
    .describe('In a context evaluation, the two setups of each agent.'),
});

export const recordSchema = z.object({
  schemaVersion: z.literal(SCHEMA_VERSION),
  id: z.string().regex(/^\w[\w.-]{0,99}$/),
  kind: z.enum(['gate', 'race', 'review', 'benchmark', 'context-eval']),
  startedAt: z.iso.datetime(),
  seconds: z.number().nonnegative(),
  version: z.string().describe('The version of patchrace that made it.'),
  change: z
    .object({
      base: z.string(),
      head: z.string(),
      title: z.string().optional(),
      pullRequest: z.number().int().positive().optional(),
    })
    .optional(),
  sandbox: z.object({ kind: z.enum(['bubblewrap', 'none']), note: z.string() }).optional(),
  notes: names.describe('What was chosen, and what the reader should be warned of.'),
  supersedes: names
    .optional()
    .describe('Ids of runs whose attempts this one holds too: shards that it merges, or a run that it resumes.'),
  interrupted: z.boolean().optional(),
  budget: z.object({ maxUsd: z.number(), spentUsd: z.number(), unknownCost: names }).optional(),
  time: z
    .object({
      steps: z.array(
        z.object({ purpose: z.enum(PURPOSES), runs: z.number(), partialRuns: z.number(), seconds: z.number() }),
      ),
      limitSeconds: z.number().optional(),
      dropped: z.array(z.enum(DROPPABLE)).optional(),
      ranOut: z.boolean().optional(),
    })
    .optional()
    .describe('The commands that ran, by purpose, and what `time_limit` cost. Times of parallel work add up.'),
  gate: gate.optional(),
  tasks: z.array(task).optional(),
  setups: z.array(setup).optional(),
  attempts: z.array(attempt).optional(),
  winner: z.string().nullable().optional(),
  review: review.optional(),
  benchmark: benchmark.optional(),
  files: z.record(z.string(), z.string()).optional().describe('The SHA-256 of each file beside the record.'),
});

export const attemptSchema = attempt;

export type RunRecord = z.infer<typeof recordSchema>;
export type Finding = z.infer<typeof finding>;
export type RubricResult = z.infer<typeof rubric>;
export type ChangeSize = z.infer<typeof changeSize>;
export type TestEvidence = z.infer<typeof testEvidence>;
export type CheckStatus = z.infer<typeof checkStatus>;
export type GateResult = z.infer<typeof gate>;
export type Cost = z.infer<typeof cost>;
export type Tokens = z.infer<typeof tokens>;
export type Attempt = z.infer<typeof attempt>;
export type TaskSummary = z.infer<typeof task>;
export type SetupSummary = z.infer<typeof setup>;
export type ReviewFinding = z.infer<typeof reviewFinding>;
export type ReviewResult = z.infer<typeof review>;

/** A record and the folder that holds it as record.json, with its patches and transcripts. */
export interface SavedRun {
  record: RunRecord;
  directory: string;
}
