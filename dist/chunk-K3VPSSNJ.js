import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/history/outline.ts
function outlineOf(record) {
  const { id, kind, startedAt, seconds, change, interrupted, setups, winner, benchmark, supersedes } = record;
  return {
    id,
    kind,
    startedAt,
    seconds,
    change,
    interrupted,
    setups,
    winner,
    benchmark,
    supersedes,
    gate: record.gate && { verdict: record.gate.verdict, score: record.gate.score },
    review: record.review && { verdict: record.review.verdict, cost: record.review.cost },
    tasks: record.tasks?.map(({ name, mode, promptSha256 }) => ({ name, mode, promptSha256 })),
    attempts: record.attempts?.map(outlineOfAttempt)
  };
}
function taskNames({ tasks = [], attempts = [] }) {
  return [.../* @__PURE__ */ new Set([...tasks.map(({ name }) => name), ...attempts.map(({ task }) => task)])];
}
function outlineOfAttempt(attempt) {
  const { task, agent, trial, outcome, rank, score, seconds, cost, tokens, model } = attempt;
  const tests = { fixed: attempt.tests.fixed, broken: attempt.tests.broken };
  return { task, agent, trial, outcome, rank, score, seconds, cost, tokens, model, tests };
}

export {
  outlineOf,
  taskNames
};
