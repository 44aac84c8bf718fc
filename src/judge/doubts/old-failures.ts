// A failure on both sides of a change is first our own suspect. It is excused only when nothing else can be its cause.
import type { Problem } from '../../support/errors.ts';
import { truncate, visibleText } from '../../support/text.ts';
import { matchTests } from '../results/compare.ts';
import type { TestCase } from '../runners/types.ts';
import type { Sides } from '../experiments/compare-trees.ts';
import { runAgain } from '../experiments/reruns.ts';
import type { Doubt } from '../results/doubt.ts';
import { isStage, type Suite } from '../results/suite.ts';
import type { Tester } from '../experiments/tester.ts';
import { messageOf, SOMETHING_MISSING, type Suspect, type Withheld } from './withheld.ts';

const MEND_THE_BASE = 'Mend it on the base, or set setup_command, test_env or copy_files to what it needs.';

/** What differs between two runs of anything: positions, times, addresses, ids and temporary names. */
const INCIDENTAL = [
  /(?<=\.\w{1,5}):\d+(:\d+)?|\bline \d+|\(\d+,\d+\)/g,
  /\b\d+(\.\d+)? ?(ms|s|µs|ns|seconds?)\b|\b\d+ subtests?\b/g,
  /\b\d{4}-\d\d-\d\d[T ][\d:.]+|\b\d\d:\d\d:\d\d[\d.]*/g,
  /\b0x[\da-f]{6,}|\b[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\b|(?<=(localhost|127\.0\.0\.1|\[::1?\]):)\d+/gi,
  /\/[^\s'"]*(tmp|patchrace-)[^\s'"]*/g,
];

export function withoutIncidentals(text: string): string {
  return INCIDENTAL.reduce((rest, pattern) => rest.replace(pattern, '#'), visibleText(text));
}

/** Of the named failures of the earlier run, which the later one shares, those that cannot be excused. */
export async function findDoubts(tester: Tester, sides: Sides, names: string[], withheld: Withheld): Promise<Doubt[]> {
  const [before, after] = [await sides.before.read(), await sides.after.read()];
  const { successors } = matchTests(before, after, true);
  const doubts: Doubt[] = [];
  for (const name of names) {
    const [old, now] = [before.cases.get(name), successors.get(name) ?? after.cases.get(name)];
    if (now?.status !== 'failed') continue;
    const said = isStage(now.name) ? '' : ` (${truncate(now.failure?.message ?? '', 200)})`;
    const suspects = await withheld.behind(now);
    const doubt = (why: string): void => {
      doubts.push({ name: now.name, ...withSuspects(`${now.name} ${why}`, MEND_THE_BASE, suspects) });
    };

    if (old === undefined) doubt(`fails, and did not run before the change${said}.`);
    else if (isStage(name))
      doubt('fails before the change too, and names no test by which to tell the two failures apart.');
    else if (now.failure?.kind === 'load' || now.group)
      doubt(`keeps its tests from running, with the change and without it${said}.`);
    else if (suspects.length > 0) doubt(`fails before the change too${said}.`);
    else if (SOMETHING_MISSING.test(messageOf(now)))
      doubt(`fails before the change too, for want of something${said}.`);
    else if (!(await failsAlike(tester, sides, old, now))) {
      const message = `${now.name} fails before the change too, but in another way${said}.`;
      doubts.push({
        name: now.name,
        message,
        remedy: 'Compare the two failures, and mend the test.',
        hasChanged: true,
      });
    }
  }
  const unfinished = names.length === 0 ? undefined : (describeUnfinished(after) ?? describeUnfinished(before));
  return doubts.length === 0 && unfinished !== undefined ? [{ name: names[0] ?? '', ...unfinished }] : doubts;
}

export function withSuspects(message: string, remedy: string, suspects: Suspect[]): Problem {
  if (suspects.length === 0) return { message, remedy };
  const shown = suspects.slice(0, 3);
  return {
    message: `${message} The cause may be ${shown.map((suspect) => suspect.message).join('; or ')}.`,
    remedy: shown.map((suspect) => suspect.remedy).join(' '),
  };
}

/** A doubt about a test, if there is anything to suspect. */
export function doubtFrom(name: string, what: string, suspects: Suspect[]): Doubt[] {
  return suspects.length === 0 ? [] : [{ name, ...withSuspects(`${name} ${what}.`, '', suspects) }];
}

function describeUnfinished({ run }: Suite): Problem | undefined {
  if (run.result.timedOut)
    return { message: 'The tests timed out, so some did not run.', remedy: 'Raise test_timeout, or mend what hangs.' };
  const stopped = run.stages.find(({ mayHideMore }) => mayHideMore);
  if (run.complete && stopped === undefined) return undefined;
  return {
    message: `${stopped ? `"${stopped.text}" may have stopped` : 'The runner stopped'} at a test that fails before the change too, so what comes after it did not run.`,
    remedy: 'Mend that test, or give a test_command that goes on after a failure.',
  };
}

/** Words that differ between two runs of the earlier tree are chance, and may differ in the later one too. */
async function failsAlike(tester: Tester, { command, before }: Sides, old: TestCase, now: TestCase): Promise<boolean> {
  const wordsOf = (test: TestCase): string[] => withoutIncidentals(messageOf(test)).split(/\s+/);
  const [earlier, later] = [wordsOf(old), wordsOf(now)];
  if (old.failure?.kind !== now.failure?.kind || earlier.length !== later.length) return false;
  if (earlier.every((word, index) => word === later[index])) return true;
  const again = (await runAgain(tester, command, before.tree, [old.name])).cases.get(old.name);
  const repeated = again?.status === 'failed' ? wordsOf(again) : earlier;
  return earlier.every((word, index) => word === later[index] || word !== repeated[index]);
}
