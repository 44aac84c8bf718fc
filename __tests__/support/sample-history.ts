// A made-up history with every kind of run, for the dashboard's tests and its screenshot.
import { attempt, finding, gateResult, raceRecord, rubricResult, saveRun } from './records.ts';
import { scratchFolder } from './scratch.ts';

const SETUPS = [
  { agent: 'scripted-careful', skill: 0.86, usd: 0.62, seconds: 190 },
  { agent: 'scripted-quick', skill: 0.62, usd: 0.18, seconds: 45 },
  { agent: 'scripted-costly', skill: 0.7, usd: 1.35, seconds: 320 },
  { agent: 'scripted-cheap', skill: 0.33, usd: 0.06, seconds: 9 },
];
const TASKS = ['cart-discount', 'retry-backoff', 'csv-quotes', 'session-expiry', 'date-ranges', 'rate-limit'];
const DAY_MS = 86_400_000;

export function samplePatch(line) {
  const header = 'diff --git a/src/cart.js b/src/cart.js\n--- a/src/cart.js\n+++ b/src/cart.js\n@@ -11,4 +11,4 @@\n';
  return `${header} export function total(items, discount) {\n   const sum = subtotal(items);\n-  return sum - discount;\n+${line}\n }\n`;
}

/** Saves 24 daily races and one context evaluation, and gives the store's folder. */
export async function saveSampleHistory() {
  const store = scratchFolder('store');
  let seed = 11;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const startedAt = (day) => new Date(Date.parse('2026-03-01T09:30:00Z') + day * DAY_MS).toISOString();
  const play = ({ agent, skill, usd, seconds }, task) => {
    const solved = random() < skill;
    return {
      agent,
      task,
      outcome: solved ? 'solved' : 'failed',
      score: Math.round((solved ? 84 : 30) + random() * 16),
      reasons: [solved ? 'It fixes 1 failing test and breaks none.' : '1 target test still fails.'],
      tests: { [solved ? 'fixed' : 'stillFailing']: ['cart › never goes below zero'] },
      rubric: rubricResult(
        solved
          ? {}
          : { score: 92, findings: [finding({ path: 'src/cart.js', line: 13, message: 'Prints to the console.' })] },
      ),
      seconds: seconds * (0.8 + random() * 0.4),
      cost: { usd: usd * (0.8 + random() * 0.4), source: 'reported' },
    };
  };

  const sides = [0.4, 0.8].map((skill, side) => ({
    ...SETUPS[1],
    skill,
    usd: 0.3 + side * 0.12,
    agent: `scripted (${side ? 'with' : 'no'} AGENTS.md)`,
  }));
  const trials = sides.flatMap((side) =>
    TASKS.flatMap((task) => [1, 2].map((trial) => attempt({ ...play(side, task), trial }))),
  );
  const pairs = [{ agent: 'scripted', baseline: sides[0].agent, treatment: sides[1].agent }];
  const benchmark = { trials: 2, contextFile: 'AGENTS.md', pairs };
  await saveRun(raceRecord(trials, { kind: 'context-eval', winner: null, benchmark, startedAt: startedAt(-1) }), {
    store,
  });

  for (let day = 0; day < 24; day += 1) {
    const entries = SETUPS.map((setup) => ({
      ...play(setup, TASKS[day % TASKS.length]),
      patchFile: `patches/${setup.agent}.patch`,
    }));
    const fix = ({ outcome }) =>
      outcome === 'solved' ? '  return Math.max(0, sum - discount);' : '  return console.log(sum) ?? sum - discount;';
    const files = Object.fromEntries(entries.map((entry) => [entry.patchFile, samplePatch(fix(entry))]));
    await saveRun(raceRecord(entries, { startedAt: startedAt(day), seconds: 300 + day, gate: gateResult() }), {
      store,
      files,
    });
  }
  return store;
}
