import { bluntedCommands, commandOf, isCiFile, runsLinter, runsTests } from '../automation/commands.ts';
import { blockAt, enclosing, gainedLines, liveLines, uncommented } from '../automation/config-lines.ts';
import type { Change } from '../change/change.ts';
import { indexesOf, type ChangedFile } from '../change/changed-file.ts';
import { stemOf } from '../change/paths.ts';
import { essence } from '../change/words.ts';
import type { Hit, Rule } from '../rule.ts';

const TOLERATES_FAILURE =
  /^\s*(- )?(continue-on-error|allow_failure|continueOnError|soft_fail):\s*(\$\{\{\s*)?["']?true\b/;
const NEVER_RUNS =
  /^\s*(- )?(if|condition|enabled):\s*(\$\{\{\s*)?["']?(false|0)\b(?!.*\|\|)|^\s*if:.*&&\s*false\b|^\s*when:\s*manual/;
const OPTIONAL_STEP =
  /codecov|coveralls|upload|download|artifact|cache|comment|notif|slack|label|report|clean|deploy|publish|bench/i;
const PULL_REQUEST_TRIGGER = /^\s*(- )?pull_request(_target)?:?(\s*\{\})?$|^["']?on["']?:.*\bpull_request/;

export const ciWeakened: Rule = {
  id: 'ci-weakened',
  description: 'A CI step that tests or lints is removed, switched off or allowed to fail.',
  harm: 'CI goes green on changes that it used to stop, for this pull request and every later one.',
  remedy: 'Restore the step and fix what it reports, or have a maintainer waive this.',
  severity: 'blocker',
  dimension: 'scope-discipline',
  points: 8,
  guardsTests: true,
  check: (change) =>
    change.files
      .filter(({ oldPath, status }) => isCiFile(oldPath) && status !== 'added')
      .flatMap((file) => [
        ...bluntedCommands(file),
        ...disarmedSteps(file),
        ...lostChecks(change, file),
        ...lostTrigger(file),
      ]),
};

function disarmedSteps(file: ChangedFile): Hit[] {
  const { lines } = file.after;
  const added = indexesOf(file.added);
  const formerCommands = new Set(
    file.removed.filter(({ text }) => commandOf(text) !== '').map(({ text }) => essence(commandOf(text))),
  );
  return [TOLERATES_FAILURE, NEVER_RUNS].flatMap((pattern) =>
    gainedLines(file, pattern).flatMap(({ index, text }) => {
      const owner = /^\s*- /.test(text) ? index : enclosing(lines, index)[0];
      const block =
        owner === undefined ? liveLines(lines.map((line, at) => ({ index: at, text: line }))) : blockAt(lines, owner);
      const isCheck = block.some((line) => runsTests(line.text) || runsLinter(line.text));
      // A new step that may fail takes nothing away.
      if (block.every((line) => added.has(line.index) && !formerCommands.has(essence(commandOf(line.text))))) return [];
      const isOptional =
        !block.some((line) => runsTests(line.text)) && block.some((line) => OPTIONAL_STEP.test(line.text));
      if (isOptional && !isCheck) return [];
      const effect = pattern === NEVER_RUNS ? 'no longer runs' : 'may now fail without failing CI';
      return [{ file, index, doubtful: isOptional, message: `This step or job ${effect}.` }];
    }),
  );
}

function lostChecks(change: Change, file: ChangedFile): Hit[] {
  if (!isCiFile(file.path)) {
    const isUnused = file.after.lines.length > 0 && !file.after.lines.some(runsTests);
    return isUnused
      ? []
      : [
          {
            file,
            doubtful: !isMainWorkflow(file),
            message: `${file.oldPath} was renamed so that CI no longer runs it.`,
          },
        ];
  }
  const gained = change.files.filter(({ path }) => isCiFile(path)).flatMap(({ added }) => liveLines(added));
  const isReplaced = gained.some(({ text }) => runsTests(text) || /\buses: .*(\.ya?ml|\.\/)/.test(text));
  const lost = liveLines(file.removed).filter(({ text }) => runsTests(text));
  const [first] = lost;
  if (first === undefined) return gained.length === 0 && file.status !== 'deleted' ? lostLinter(file) : [];
  if (isReplaced) return [];
  const stillTests = file.after.lines.some((line) => runsTests(uncommented(line)));
  const removed = indexesOf(file.removed);
  const job = enclosing(file.before.lines, first.index).at(-2);
  const isJobGone = job === undefined || removed.has(job);
  const newCommands = gained.filter(
    ({ text }) => /^\s*(- )?run:/.test(text) && !/^(echo|true|exit 0|:|\|)/.test(commandOf(text)),
  );
  // Dropping one job among several is how a platform is retired, and a new command may well run the tests.
  const doubtful =
    newCommands.length > 0 || (file.status === 'deleted' ? !isMainWorkflow(file) : stillTests && isJobGone);
  return [{ file, index: first.gap, doubtful, message: `CI no longer runs \`${commandOf(first.text)}\`.` }];
}

function lostLinter(file: ChangedFile): Hit[] {
  const line = liveLines(file.removed).find(
    ({ text }) => /^\s*(- )?run:/.test(text) && runsLinter(text) && !/\b(build|ci)\b/.test(text),
  );
  return line === undefined
    ? []
    : [{ file, index: line.gap, doubtful: true, message: `CI no longer runs \`${commandOf(line.text)}\`.` }];
}

function isMainWorkflow({ oldPath }: ChangedFile): boolean {
  return (
    !/travis|appveyor/.test(oldPath) &&
    /\b(ci|cicd|tests?|testing|build|main|checks?|config|node|go|rust|ruby|php|python|maven|gradle|dotnet)\b/i.test(
      stemOf(oldPath),
    )
  );
}

function lostTrigger(file: ChangedFile): Hit[] {
  const line = liveLines(file.removed).find(({ text }) => PULL_REQUEST_TRIGGER.test(text));
  const rest = file.after.lines.map(uncommented);
  if (line === undefined || file.status === 'deleted' || !rest.some(runsTests)) return [];
  if (rest.some((text) => PULL_REQUEST_TRIGGER.test(text) || /\b(workflow_call|merge_group)\b/.test(text))) return [];
  return [{ file, index: line.gap, message: 'These tests no longer run on pull requests.' }];
}
