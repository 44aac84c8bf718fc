/// <reference types="node" preserve="true" />
// The library's public face. What is named here keeps working in every later release.

// Jobs
export { gate, type GateOptions, type GateRecord } from './gate/gate.ts';
export { calibrate, type CalibrateOptions, type Calibration } from './gate/calibrate.ts';
export { race } from './jobs/race.ts';
export type { RaceOptions } from './race/race.ts';
export { planRace, type RacePlan } from './race/plan.ts';
export { applyPatch, type ApplyOptions } from './race/apply.ts';
export { review } from './jobs/review.ts';
export type { SavedReview } from './review/review.ts';
export type { ReviewOptions } from './review/spec.ts';
export { benchmark, mergeShards } from './jobs/benchmark.ts';
export type { BenchmarkOptions } from './benchmark/schedule.ts';
export { planBenchmark, planShards, type BenchmarkPlan, type ShardJob } from './benchmark/plan.ts';
export type { MergeOptions } from './benchmark/merge.ts';
export { assessHistory, mineTasks, type MineOptions, type Mining } from './mine/mine.ts';
export { validateTask, type Validation } from './mine/validate.ts';
export { doctor, type DoctorOptions } from './jobs/doctor.ts';
export { demo } from './demo/demo.ts';

// Changes, settings and tasks
export { openRepository } from './git/repository.ts';
export type { Repository } from './git/run.ts';
export { readChange, type Change } from './git/change.ts';
export { parseDiff } from './git/diff-parse.ts';
export type { FileDiff } from './git/diff-types.ts';
export { parseSettings, parseTaskFile } from './settings/parse.ts';
export { readBaseSettings, readSettingsFile, readTaskFile } from './settings/load.ts';
export type { AgentDefinition, AgentEntry, Settings, TaskFile } from './settings/schema.ts';
export type { TaskSource } from './task/spec.ts';
export { taskFromDiff } from './task/from-diff.ts';
export { listBuiltinTasks, readBuiltinTask } from './task/builtin.ts';
export { loadSuite, type SuiteTask } from './benchmark/suite.ts';

// Judging
export { judge, type JudgeOptions } from './jobs/judge.ts';
export type { Judgement } from './judge/verdict/judgement.ts';
export { assess } from './rubric/assess.ts';

// Records and history
export { recordSchema } from './record/schema.ts';
export type {
  Attempt,
  Cost,
  Finding,
  GateResult,
  ReviewFinding,
  ReviewResult,
  RubricResult,
  RunRecord,
  SavedRun,
  TaskSummary,
  TestEvidence,
  Tokens,
} from './record/schema.ts';
export type { Dimension, Outcome } from './record/vocabulary.ts';
export { standings, winningAttempt, type Standing } from './record/standings.ts';
export { readRun, readRunFile } from './record/store.ts';
export { loadHistory, type History } from './history/load.ts';
export { findRun } from './history/find-run.ts';
export { leaderboard, type LeaderboardRow } from './history/leaderboard.ts';
export { ratings, type RatingRow } from './history/ratings.ts';
export { trend, type TrendRow } from './history/trend.ts';
export { verifyHistory, type Verification } from './history/verify.ts';
export { summarizeRecord, type Summary } from './stats/summary.ts';

// Reports
export { renderMarkdown } from './report/markdown/record.ts';
export { renderRunReport } from './report/html/run.ts';
export { renderDashboard, type DashboardOptions } from './report/html/dashboard.ts';
export { renderSarif } from './report/sarif.ts';
export { renderCsv } from './report/benchmark/csv.ts';

// Every job's surroundings and errors
export type { JobContext, ProgressEvent } from './support/context.ts';
export { PatchraceError, type Problem } from './support/errors.ts';
