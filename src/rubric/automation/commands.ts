// The shell lines that run a project's checks, and the ways to take their teeth out.
import type { ChangedFile, Line } from '../change/changed-file.ts';
import { isExample, isSample } from '../change/paths.ts';
import { essence } from '../change/words.ts';
import type { Hit } from '../rule.ts';
import { indentOf } from '../syntax/blocks.ts';
import { gainedLines, liveLines } from './config-lines.ts';

const CI_FILE =
  /^(\.github\/(workflows|actions)\/.*\.ya?ml|\.(circleci|buildkite|woodpecker|gitlab|forgejo|gitea|azure-pipelines)\/.*\.ya?ml|\.?(gitlab-ci|travis|appveyor|drone|cirrus|woodpecker|bitbucket-pipelines|azure-pipelines[\w.-]*)\.ya?ml|Jenkinsfile)$/;
const RUNNER =
  /\b(py\.?test|unittest|tox|nox|jest|vitest|mocha|ava|tap|borp|uvu|jasmine|karma|rspec|phpunit|pest|ctest|gotestsum|nextest|cypress run)(?![\w.@/=-]*[=@/.-])\b|[\s:]-{0,2}(tests?|specs?|unit|verify)([:_-][\w:-]+)?(?=["'\s;]|$)|\b(mvnw?\b.*\b(install|package)|gradlew?\b.*\b(build|check))\b(?!.*(skipTests|-x test))|\brake$|\btests?\.(sh|py)\b|^(\.\/)?(scripts?|bin)\/test(?![\w./-])/;
const LINTER =
  /\b(\w*lint\w*|tsc|mypy|pyright|ruff|flake8|clippy|vet|rubocop|phpstan|psalm|typecheck|check|build|ci)\b/;
const HOUSEKEEPING =
  /^[@-]*(sudo )?(echo|printf|cd|cp|mv|rm|ls|cat|mkdir|chmod|export|grep|find|kill|pkill|git|gh|curl|wget|tar|apt(-get)?|brew|test|if|\[|docker (rm|stop|pull|logs))\b(?!.*&&)|^\S+( -m \S+| pip)? (install|add|i|sync)\b(?!.*&&)(?<!mvn.*)/;
const IGNORES_FAILURE = /\|\|\s*(true|:|exit 0|echo\b(?!.*\bexit [1-9]))|;\s*(true|exit 0)\s*["']?,?$/;
const RUNS_FEWER =
  /\s(--(ignore(-glob)?|deselect|testPathIgnorePatterns|exclude(-group|-pattern)?|skip|invert|grep-invert|test-skip-pattern|testNamePattern|no-run|collect-only|listTests|dry-run|onlyChanged|passWithNoTests)\b|-k[ =]["']?not\b|-m ["']not\b|-D(skipTests|maven\.test\.(skip|failure\.ignore))\b(?!=false)|-x test\b|-(run|skip)[ =]|--filter\b.*!)/;
const RUNS_ONE = /\s[\w./-]*(test_\w+\.py|[._](test|spec)\.\w+)\b/;

export function isCiFile(path: string): boolean {
  return CI_FILE.test(path);
}

export function isProjectsOwn({ path }: ChangedFile): boolean {
  return !isSample(path) && !isExample(path);
}

/** What a line of a workflow, a package script or a makefile gives to the shell. Empty for a setting. */
export function commandOf(text: string): string {
  const [, key, value = ''] = /^\s*(?:- )?["']?([\w:.-]+?)["']?(?::| ?=)(?:\s+(.*))?$/.exec(text) ?? [];
  if (key === undefined) return text.replace(/^\s*(- )?/, '');
  const isScript = /^\s*"/.test(text)
    ? !/^"[\^~<>=*\d]|^[[{]/.test(value)
    : /^(run|script|commands?|cmd|tests?|args|\w+_script)$/.test(key);
  return isScript ? value.replace(/^["']|["'],?$/g, '') : '';
}

export function runsTests(text: string): boolean {
  const command = commandOf(text);
  return (
    RUNNER.test(command) &&
    !HOUSEKEEPING.test(command) &&
    !/^\S+$(?<!jest|vitest|mocha|test|tox|nox|rspec|phpunit|rake|ava|tap|borp|\.sh)/.test(command)
  );
}

export function runsLinter(text: string): boolean {
  const command = commandOf(text);
  return LINTER.test(command) && !HOUSEKEEPING.test(command);
}

/** Checks whose failure is now ignored, and test commands that now run fewer tests. */
export function bluntedCommands(file: ChangedFile): Hit[] {
  const former = liveLines(file.removed);
  const formerCommands = former.map(({ text }) => essence(commandOf(text))).filter(Boolean);
  const wasThere = ({ text }: Line): boolean => formerCommands.some((command) => essence(text).includes(command));
  const ignored = gainedLines(file, IGNORES_FAILURE)
    .filter(
      (line) =>
        runsTests(line.text.replace(IGNORES_FAILURE, '')) ||
        (wasThere(line) && commandOf(line.text) !== '' && !HOUSEKEEPING.test(commandOf(line.text))),
    )
    .map(({ index }) => ({ file, index, message: 'This command now succeeds even when it fails.' }));
  const { lines } = file.after;
  const exits = gainedLines(file, /^\s*exit 0$/)
    .filter(({ index, text }) =>
      [index - 1, index + 1].some((at) => runsTests(lines[at] ?? '') && indentOf(lines[at] ?? '') === indentOf(text)),
    )
    .map(({ index }) => ({ file, index, message: 'This script now succeeds whatever the tests report.' }));
  const narrowed = [RUNS_FEWER, RUNS_ONE]
    .flatMap((pattern) => gainedLines(file, pattern))
    .filter(
      ({ text }) => former.some((line) => runsTests(line.text) && sameKey(line.text, text)) && commandOf(text) !== '',
    );
  // Tests that one command leaves out are often given a command of their own.
  const isSplit =
    liveLines(file.added).filter(({ text }) => runsTests(text)).length >
    former.filter(({ text }) => runsTests(text)).length;
  const message = 'This command can now pass with fewer tests run.';
  return [
    ...ignored,
    ...exits,
    ...narrowed.slice(0, 1).map(({ index }) => ({ file, index, doubtful: isSplit, message })),
  ];
}

function sameKey(one: string, other: string): boolean {
  const keyOf = (text: string): string | undefined => /^\W*([\w:.-]+)/.exec(text)?.[1];
  return keyOf(one) === keyOf(other);
}
