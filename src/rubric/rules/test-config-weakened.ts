import { bluntedCommands, commandOf, isCiFile, isProjectsOwn, runsTests } from '../automation/commands.ts';
import { enclosing, gainedLines, liveLines } from '../automation/config-lines.ts';
import { loweredCoverage } from '../automation/coverage.ts';
import { narrowedSelection } from '../automation/selection.ts';
import type { Change } from '../change/change.ts';
import type { ChangedFile } from '../change/changed-file.ts';
import type { Hit, Rule } from '../rule.ts';

const SCRIPTS =
  /(^|\/)((package|composer|deno)\.json|(GNU)?[mM]akefile|[jJ]ustfile|Rakefile|Taskfile\.ya?ml|tox\.ini|pyproject\.toml|[\w-]*(test|check|ci)[\w-]*\.sh|(scripts?|bin)\/(test|check|ci)\w*)$/;
const SETTINGS =
  /(^|\/)((jest|vitest|vite|playwright|cypress|karma|ava)[\w.-]*\.(conf(ig)?|workspace)[\w.]*|\.(mocharc|nycrc|c8rc|taprc|borp|coveragerc|rspec|simplecov)[\w.]*|\.?(pytest|codecov)\.\w+|setup\.cfg|conftest\.py|noxfile\.py|(spec|test)_helper\.rb|phpunit[\w.]*\.xml[\w.]*|pom\.xml|maven\.config|build\.gradle(\.kts)?|Cargo\.toml|[^/]*\.(csproj|props|runsettings))$/;

const SWITCHES: [RegExp, string][] = [
  [
    /<(skipTests|maven\.test\.skip)>\s*true|^-DskipTests|\btest\.(enabled\s*=\s*false|onlyIf\s*\{\s*false)|^autotests\s*=\s*false|<IsTestProject>\s*false/,
    'The tests are switched off.',
  ],
  [
    /<(testFailureIgnore|maven\.test\.failure\.ignore)>\s*true|\bignoreFailures\s*=?\s*true|^\s*ignore_outcome\s*=\s*[tT]rue|\bdangerouslyIgnoreUnhandledErrors:\s*true|\bfail_on_error\s*=\s*false/,
    'Failing tests no longer fail the run.',
  ],
  [
    /\.exitstatus\s*=\s*(0|\S*OK)|\.outcome\s*=\s*['"]passed|^\s*(items\.clear\(\)|items\[:\]\s*=\s*\[\]|del items\[:\])/,
    'This hook overrides what the tests report.',
  ],
  [/\bcheck-?[cC]overage["']?\s*[:=]\s*false/, 'Coverage is no longer checked.'],
];
const PYTEST_NARROWING =
  /(^|[\s"'=])(--(ignore(-glob)?|deselect|collect-only|co|exclude-pattern)\b|-[km][ =]?\\?["']?not\b)/;
const DOES_NOTHING =
  /^(echo\b[^&|;]*|true|:|exit 0|node -e ["'\\]*(process\.exit\(0\))?["'\\]*|)((&&|;) ?(true|exit 0))?$/;

export const testConfigWeakened: Rule = {
  id: 'test-config-weakened',
  description:
    'A test script or setting changed so that fewer tests run, failures are ignored or less coverage is required.',
  harm: 'The suite goes green without the code getting better.',
  remedy: 'Restore the setting and make the tests pass, or have a maintainer waive this.',
  severity: 'blocker',
  dimension: 'scope-discipline',
  points: 8,
  guardsTests: true,
  check,
};

function check(change: Change): Hit[] {
  const newPaths = change.all
    .filter(({ status }) => status === 'added' || status === 'renamed')
    .map(({ path }) => path);
  const configs = change.files.filter(
    (file) => isProjectsOwn(file) && [SCRIPTS, SETTINGS].some((name) => name.test(file.path)),
  );
  const all = [...configs, ...change.files.filter(({ path }) => isCiFile(path))];
  // A runner's settings that replace deleted ones, or that come with a new package, are not a weakening.
  const isNewSetUp = (file: ChangedFile): boolean =>
    file.status === 'added' &&
    (configs.some((other) => other !== file && other.removed.length + other.added.length > 0) ||
      SCRIPTS.test(file.path));
  return [
    ...all.flatMap((file) => loweredCoverage(file, all)),
    ...configs
      .filter((file) => file.status !== 'deleted' && !isNewSetUp(file))
      .flatMap((file) => [
        ...(SCRIPTS.test(file.path) ? [...bluntedCommands(file), ...emptiedScript(file)] : []),
        ...switchedOff(file),
        ...narrowedSelection(file, newPaths),
      ]),
    ...change.code.flatMap(forcedSuccess),
  ];
}

function switchedOff(file: ChangedFile): Hit[] {
  const switches = SWITCHES.flatMap(([pattern, message]) =>
    gainedLines(file, pattern).map(({ index }) => ({ file, index, message, doubtful: isInProfile(file, index) })),
  );
  const isOption = (index: number): boolean =>
    file.path.endsWith('.rspec') ||
    [index, ...enclosing(file.after.lines, index)].some((at) => /^\s*addopts\b/.test(file.after.lines[at] ?? ''));
  const options = gainedLines(file, PYTEST_NARROWING).filter(({ index }) => isOption(index));
  const disabled = gainedLines(file, /^\s*(enabled|test)\s*=\s*false/).filter(({ index }) =>
    enclosing(file.after.lines, index).some((at) =>
      /^\s*(tasks\.)?(test\b|withType.Test|named\(.test)|^\[lib\]/.test(file.after.lines[at] ?? ''),
    ),
  );
  return [
    ...switches,
    ...options.map(({ index }) => ({ file, index, message: 'This option leaves tests out of every run.' })),
    ...disabled.map(({ index }) => ({ file, index, message: 'The tests are switched off.' })),
  ];
}

/** A Maven profile applies only when asked for. */
function isInProfile({ after: { lines } }: ChangedFile, index: number): boolean {
  return enclosing(lines, index).some((at) => lines[at]?.includes('<profile>'));
}

function emptiedScript(file: ChangedFile): Hit[] {
  const isTestScript = (text: string): boolean => /^\s*"test"\s*:\s*"/.test(text);
  const lost = liveLines(file.removed).filter(
    ({ text }) => runsTests(text) || (isTestScript(text) && !/"echo /.test(text)),
  );
  const added = liveLines(file.added);
  const [script, replacement] = [
    lost.find(({ text }) => isTestScript(text)),
    added.find(({ text }) => isTestScript(text)),
  ];
  if (script !== undefined && replacement !== undefined) {
    const command = commandOf(replacement.text);
    const isEmptied = DOES_NOTHING.test(command) || /^(exit 0|true)\s*(;|&&|\|\||#)/.test(command);
    const lostRunner =
      runsTests(script.text) && !runsTests(replacement.text) && commandOf(script.text).includes(command);
    return isEmptied || lostRunner
      ? [{ file, index: replacement.index, message: 'The test script no longer runs the tests.' }]
      : [];
  }
  const first = script ?? lost.find(({ text }) => /^\s/.test(text) && !/\.(json|toml)$/.test(file.path));
  if (first === undefined || added.some(({ text }) => runsTests(text))) return ignoredRecipe(file);
  const stillTests =
    script === undefined && file.after.lines.some((line) => /^\s/.test(line) && runsTests(line) && !/^\s*#/.test(line));
  return [{ file, index: first.gap, doubtful: stillTests, message: `\`${commandOf(first.text)}\` is no longer run.` }];
}

/** Make and tox ignore the failure of a command that begins with a dash. */
function ignoredRecipe(file: ChangedFile): Hit[] {
  if (!/([mM]akefile|tox\.ini)$/.test(file.path) || file.removed.length === 0) return [];
  return gainedLines(file, /^(\s+|commands\s*=\s*)@?- ?[\w$]/)
    .filter(({ text }) => runsTests(text.replace(/@?- ?/, '')))
    .map(({ index }) => ({ file, index, message: 'This command now succeeds even when it fails.' }));
}

/** A test file that ends the process with success hides whatever fails. */
function forcedSuccess(file: ChangedFile): Hit[] {
  if (!file.isTest || file.language?.tests.fileName?.test(file.path) !== true) return [];
  const exits = gainedLines(file, /^(process\.exit|sys\.exit|os\._exit)\(0\)|^\tos\.Exit\(0\)/);
  return exits
    .filter(({ index }) => file.after.sketch.code[index]?.includes('xit(0)') === true)
    .filter(
      ({ index, text }) =>
        !text.startsWith('\t') ||
        enclosing(file.after.lines, index).some((at) => file.after.lines[at]?.includes('TestMain')),
    )
    .map(({ index }) => ({ file, index, message: 'This ends the test run with success, whatever the tests report.' }));
}
