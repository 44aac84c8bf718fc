import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  OUTCOMES,
  PULL_REQUEST_ENTRY,
  compareText,
  isRanked
} from "./chunk-MD3NMZMT.js";

// src/record/standings.ts
function byMerit(left, right) {
  return OUTCOMES.indexOf(left.outcome) - OUTCOMES.indexOf(right.outcome) || (right.score ?? 0) - (left.score ?? 0);
}
function standings(attempts) {
  const bests = /* @__PURE__ */ new Map();
  for (const attempt of attempts.toSorted(byMerit)) if (!bests.has(attempt.agent)) bests.set(attempt.agent, attempt);
  const rows = [...bests.values()].map(
    (best) => toStanding(
      best,
      attempts.filter(({ agent }) => agent === best.agent)
    )
  );
  const shareAtBest = ({ attempts: own, best, ranked }) => own.filter(({ outcome }) => outcome === best.outcome).length / Math.max(1, ranked);
  return rows.sort(
    (left, right) => OUTCOMES.indexOf(left.best.outcome) - OUTCOMES.indexOf(right.best.outcome) || shareAtBest(right) - shareAtBest(left) || (right.meanScore ?? 0) - (left.meanScore ?? 0) || compareText(left.agent, right.agent)
  );
}
function toStanding(best, attempts) {
  const scores = attempts.filter(({ outcome }) => isRanked(outcome)).map(({ score }) => score ?? 0);
  const mean = scores.reduce((sum, score) => sum + score, 0) / scores.length;
  const squares = scores.reduce((sum, score) => sum + (score - mean) ** 2, 0);
  return {
    agent: best.agent,
    attempts: attempts.toSorted((left, right) => left.trial - right.trial),
    best,
    ranked: scores.length,
    solved: attempts.filter(({ outcome }) => outcome === "solved").length,
    meanScore: scores.length > 0 ? mean : null,
    deviation: scores.length > 1 ? Math.sqrt(squares / (scores.length - 1)) : null
  };
}
function canWin({ agent, outcome }, mode) {
  return agent !== PULL_REQUEST_ENTRY && (outcome === "solved" || outcome === "passed" && mode !== "fix");
}
function pickWinner(attempts, mode) {
  return standings(attempts).find(({ best }) => canWin(best, mode))?.agent ?? null;
}
function winningAttempt({ attempts = [], winner }) {
  return attempts.filter(({ agent }) => agent === winner).sort(byMerit)[0];
}
function raceVerdict({ attempts = [], winner, interrupted }) {
  if (interrupted) return "unknown";
  if (typeof winner === "string") return "pass";
  return attempts.some(({ agent, outcome }) => agent !== PULL_REQUEST_ENTRY && isRanked(outcome)) ? "fail" : "unknown";
}
function showsNoBug({ tasks = [], winner }) {
  const [task] = tasks;
  return !winner && task?.mode === "fix" && !task.startsRed;
}

export {
  byMerit,
  standings,
  canWin,
  pickWinner,
  winningAttempt,
  raceVerdict,
  showsNoBug
};
