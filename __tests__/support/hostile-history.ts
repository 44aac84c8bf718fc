// One run of each kind, in which every free text is the same piece of markup.
import {
  finding,
  gateRecord,
  gateResult,
  raceRecord,
  record,
  rubricResult,
  saveRun,
  taskSummary,
  testEvidence,
} from './records.ts';
import { samplePatch } from './sample-history.ts';
import { scratchFolder } from './scratch.ts';

export const MARKUP = `"'></title></script></svg><img src=x onerror=console.error(1)>&amp;`;

export async function saveHostileHistory(text = MARKUP) {
  const store = scratchFolder('store');
  const texts = [text];
  const lists = ['fixed', 'broken', 'stillFailing', 'flaky', 'preexisting', 'proof', 'passWithoutChange'];
  const tests = testEvidence(Object.fromEntries(lists.map((name) => [name, texts])));
  const rubric = {
    findings: [finding({ rule: text, path: text, message: text, harm: text, remedy: text })],
    notes: texts,
  };
  const cost = { usd: 1, source: 'reported' };
  const entry = {
    ...{ task: text, agent: text, model: text, reasons: texts, output: text, answer: text, tests, cost },
    ...{ rubric: rubricResult(rubric), error: { message: text, remedy: text }, patchFile: 'patches/1.patch' },
  };
  const disagreements = [{ test: text, author: text, passes: texts, fails: texts }];
  const common = {
    change: { base: text, head: text, title: text },
    sandbox: { kind: 'none', note: text },
    notes: texts,
    version: text,
  };
  const tasks = [taskSummary({ name: text, reason: text, commands: { test: text }, disagreements })];
  const gate = { ...rubric, reasons: texts, output: text, tests, waiver: { label: text, by: text, commit: text } };
  const reviewed = {
    ...{ path: text, line: 1, severity: 'error', lane: text, message: text, agents: texts, status: 'reproduced' },
    checks: [{ agent: text, verdict: 'confirm', reason: text }],
    test: { path: text, content: text, result: text },
  };
  const lanes = [{ lane: text, agent: text, status: 'partly-reviewed', reason: text }];
  const benchmark = { trials: 1, contextFile: text, pairs: [{ agent: text, baseline: text, treatment: `${text}2` }] };

  const files = { 'patches/1.patch': samplePatch(text).replaceAll('cart', '<img>') };
  for (const each of [
    gateRecord(gate, common),
    record({
      ...common,
      kind: 'review',
      review: { verdict: 'pass', findings: [reviewed], lanes, dropped: 0, cost, cautions: texts },
    }),
    raceRecord([entry, { ...entry, agent: `${text}2` }], { ...common, tasks, kind: 'context-eval', benchmark }),
    raceRecord([entry, { ...entry, trial: 2 }], { ...common, tasks, gate: gateResult(gate) }),
  ]) {
    await saveRun(each, { store, files });
  }
  return store;
}
