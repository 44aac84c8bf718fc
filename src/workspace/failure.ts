// What to tell of a command that did not work.
import type { CommandResult } from '../process/types.ts';
import { headAndTail, oneLine, truncate, visibleText } from '../support/text.ts';
import type { CommandPlan } from './commands.ts';

const CAUSES: [RegExp, (found: string) => string][] = [
  [/([^\s:]+): (?:command )?not found/, (program) => `Install ${program} before patchrace runs.`],
  [
    /ENOTFOUND|EAI_AGAIN|could not (?:resolve host|reach|be resolved|transfer)|UnknownHost|name resolution|no such host|in offline mode/i,
    () =>
      'A download failed: check the network and the registry settings, or install the dependencies before patchrace runs.',
  ],
  [
    /\bE40[13]\b|40[13] (?:Unauthorized|Forbidden)/,
    () =>
      'A registry refused a download: name its token in test_env, or install the dependencies before patchrace runs.',
  ],
  [
    /EBADENGINE|version.* is not in the allowed range|unsupported (?:engine|class file)|requires (?:go|rustc|node|python|php|ruby|a different python)\b|(?:release version \d+|JDK version.*) not|invalid (?:source|target) release/i,
    () => 'The project needs another version of its toolchain: set that up before patchrace runs.',
  ],
  [
    /ECONNREFUSED|connection refused/i,
    () => 'A service is not running: start it before patchrace runs, and name its variables in test_env.',
  ],
];

/** The command, where it came from, how it ended and the end of its output. */
export function describeFailure(
  command: string,
  source: string | undefined,
  result: CommandResult,
  limit = 3000,
): string {
  const how = result.timedOut
    ? `was ended after ${Math.round(result.seconds)} s`
    : `exited with ${result.exitCode ?? 'a signal'}`;
  return `"${command}"${source === undefined ? '' : `, from ${source},`} ${how}.\n${headAndTail(visibleText(result.output).trim(), limit)}\n`;
}

/** The same for a plan's tests. What kept a better guess from working is often the real cause. */
export function describeTestFailure(
  { test = '', testSource, passedOver = [] }: CommandPlan,
  result: CommandResult,
  limit?: number,
): string {
  return describeFailure(test, testSource, result, limit) + passedOver.map((reason) => `${reason}\n`).join('');
}

/** A sentence and a space, or nothing where the output shows no common cause. */
export function likelyRemedy({ output, timedOut }: CommandResult): string {
  if (timedOut) return 'If it is only slow, raise test_timeout. ';
  const end = visibleText(output.slice(-20_000));
  for (const [pattern, remedy] of CAUSES) {
    const match = pattern.exec(end);
    if (match !== null) return `${remedy(match[1] ?? '')} `;
  }
  return '';
}

/** The one line of a failed command's output that most likely says why. */
export function tellingLine({ output }: CommandResult): string {
  const lines = visibleText(output.slice(-20_000))
    .split('\n')
    .map(oneLine)
    .filter((line) => !/^(\S* ?warn|$)/i.test(line));
  const wordy = lines.filter((line) => line.split(' ').length > 4);
  const telling =
    lines.find((line) => CAUSES.some(([pattern]) => pattern.test(line))) ??
    wordy.find((line) => /error|could not|cannot|missing|not found/i.test(line));
  return truncate(telling ?? lines.at(-1) ?? 'It printed nothing.', 200);
}
