// What one command is for, going by its words.
import { posix } from 'node:path';
import { isNamedAsTest } from '../../roles/names.ts';
import { ECOSYSTEMS } from '../detect/ecosystems.ts';

/**
 * `prepare` is whatever else may come before the tests. An `aside` has no bearing on them or needs a program of which
 * nothing is known. A `partial` test run picks its tests by what changed, or by a shard.
 */
export type Purpose = 'install' | 'prepare' | 'test' | 'partial' | 'aside';

/** Why a command is never taken. */
export type Hazard = 'publishes' | 'changes the system';

const WRAPPER = /^(env|time|exec|nice|command|timeout|xvfb-run|cross-env)$/;
const TASK_RUNNER = /^((ba|z)?sh|g?make|just|task|ninja|meson|ctest|cmake|autoreconf|perl|prove|bats|deno|mix|swift)$/;
const FILE_TOOL = /^(cd|pushd|popd|set|shopt|source|\.|cp|mv|rm|mkdir|ln|touch|chmod|sed|tar|unzip|true|exit|\[|test)$/;
const PRINTS =
  /^(echo|printf|cat|tee|grep|head|tail|sort|tr|cut|awk|find|xargs|pwd|nproc|dirname|basename|date|which)$/;
const SYSTEM_TOOL =
  /^(sudo|doas|su|apt(-get|itude)?|add-apt-repository|dpkg|dnf|yum|apk|pacman|zypper|brew|port|snap|choco|nix-env|systemctl|service|sysctl|mount|docker(-compose)?|podman|rustup|pyenv|rbenv|nvm|fnm|asdf|mise|sdk|conda|mamba|pipx|crontab)$/;
const INSTALLS_FOR_ALL =
  /\s(-g|--global|--location=global|--system|--break-system-packages)(\s|$)|^(yarn global|gem (install|update)|corepack (enable|prepare|install)|(g?make|ninja|meson)\b.* install$|cmake --install|uv (python|self)|python\d\.\d+ .*\binstall)/;
const CHANGES_FILES = /^(cp|mv|rm|mkdir|ln|touch|chmod|chown|sed|tee|tar|unzip|install|rsync)$/;
const OUTSIDE = /^(\/(?!(tmp|dev)(\/|$))|~\w)/;
const REMOTE_TOOL =
  /^(aws|az|gcloud|gsutil|kubectl|helm|terraform|pulumi|ssh|scp|gh|vercel|netlify|firebase|flyctl|heroku|wrangler)$/;
const PUBLISHING =
  /^(publish\w*|deploy\w*|release|upload|push|login|twine|codecov|(go)?coveralls|sonar\w*|goreleaser)$/;
const TAKES_A_VALUE = /^(-([xPDCfp]|pl)|--(projects|exclude-task|activate-profiles|file|tests))$/;
const BUILD_TYPE_FLAG = /^(-c|-C|--config(uration)?|--profile|--buildtype)$/;

const TEST_WORD = /^((run)?tests?|specs?|unit(tests?)?|nextest)$/;
const TEST_RUNNER =
  /^(py\.?test|nose2|tox|nox|jest|vitest|mocha|ava|tap|tape|borp|uvu|jasmine|rspec|phpunit|pest|ctest|gotestsum|ginkgo|prove|bats)$/;
const TESTS_ON_THE_WAY =
  /^(mvnw?\b.* (verify|package|install)|gradlew?\b.* (build|check)|g?make\b.* check|(bundle exec )?rake|node\b.* --test)(\s|$)/;
const SKIPS_TESTS = /\s(-D ?(skipTests|maven\.test\.skip)(=true)?|-x test|--no-run|--collect-only|--list)(\s|$)/;
const PICKS_TESTS =
  /\baffected\b|\s--(changed|onlyChanged|changedSince|since|shard|partition|splits)\b|--filter[= ]\S*\[/;
const OTHER_CHECK =
  /^(\w*lint\w*|fmt|format\w*|prettier|style|clippy|vet|audit|(java)?docs?|dokka|site|types?|typing|typecheck|tsd|mypy|pyright|ruff|black|flake8|isort|rubocop|phpcs|phpstan|psalm|spotless|checkstyle|commit|bench\w*|fuzz\w*|miri|e2e|playwright|cypress|browser|size|report|freeze|validate|outdated)$/;
const INSTALLS =
  /^(yarn( -\S+)*$|(npm|pnpm|yarn|bun|bundle|composer|poetry|pdm|pipenv|uv|uv pip|(python3? -m )?pip3?|go|go mod|cargo|dotnet)( -\S+( [^-\s]\S*)??)* (ci|i|install|add|sync|update|require|get|download|fetch|restore)(\s|$))|\b(venv|virtualenv)(\s|$)|dependency:(go-offline|resolve)/;
const ASKS_ONLY = /\s(--?version|-V|--help)$|^\S+( -m \S+)? (-v|version|env|list|ls|show|info|tree|cache)(\s(?!-w)|$)/;

/** Without what only starts the command, such as `env A=1` or `timeout 60`. */
export function unwrap(words: readonly string[]): string[] {
  if (!WRAPPER.test(words[0] ?? '')) return [...words];
  const start = words.findIndex((word, index) => index > 0 && !/^(-|\w+=|\d+\w?$)/.test(word));
  return start === -1 ? [] : unwrap(words.slice(start));
}

export function programOf(words: readonly string[]): string {
  return posix.basename(words[0] ?? '');
}

/** `deployToStaging` and `scripts/test-all.sh` as the words that they are made of. */
function termsOf(word: string): string[] {
  return word
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z\d]+/);
}

/** The words that name a program, a task or a script. */
function namesIn(words: readonly string[]): string[] {
  return words.filter((word, index) => !word.startsWith('-') && !BUILD_TYPE_FLAG.test(words[index - 1] ?? ''));
}

function isOtherCheck(word: string): boolean {
  return termsOf(word).some((term) => OTHER_CHECK.test(term));
}

/** `mvn verify javadoc:jar` as `mvn verify`, for the tools that take a list of tasks. */
export function withoutOtherChecks(line: string): string {
  if (!/^(\S*\/)?(mvnw?|gradlew?|g?make|rake) [^'"$|]*$/.test(line)) return line;
  const words = line.split(/\s+/);
  const isTask = (word: string, index: number): boolean =>
    index > 0 && /^[\w:.-]+$/.test(word) && !word.startsWith('-') && !TAKES_A_VALUE.test(words[index - 1] ?? '');
  return words.filter((word, index) => !(isTask(word, index) && isOtherCheck(word))).join(' ');
}

export function isOutside(path: string): boolean {
  return OUTSIDE.test(path);
}

/** It downloads from somewhere other than a package registry. */
export function fetchesElsewhere(words: readonly string[]): boolean {
  return /^(curl|wget|pre-commit|git (clone|fetch|pull|submodule|lfs))( |$)/.test(
    [programOf(words), ...words.slice(1)].join(' '),
  );
}

export function hazardOf(words: readonly string[]): Hazard | undefined {
  const program = programOf(words);
  const line = [program, ...words.slice(1)].join(' ');
  const names = namesIn(words).filter((word, index) => index === 0 || !isNamedAsTest(word));
  const publishes = names.some((word) => REMOTE_TOOL.test(word) || termsOf(word).some((term) => PUBLISHING.test(term)));
  if (publishes && !PRINTS.test(program) && !FILE_TOOL.test(program)) return 'publishes';
  // git's global settings are those of the private home.
  const isForAll = INSTALLS_FOR_ALL.test(line) && !TEST_RUNNER.test(program) && !line.startsWith('git config --global');
  const paths = /^(cp|ln|install|rsync)$/.test(program) ? words.slice(-1) : words.slice(program === 'sed' ? -1 : 1);
  const writesOutside = CHANGES_FILES.test(program) && paths.some(isOutside);
  return SYSTEM_TOOL.test(program) || isForAll || writesOutside ? 'changes the system' : undefined;
}

/** Undefined for a command that only prints or filters, and so takes its purpose from those around it. */
export function purposeOf(words: readonly string[]): Purpose | undefined {
  const program = programOf(words);
  const line = [program, ...words.slice(1)].join(' ');
  if (program === '' || PRINTS.test(program) || ASKS_ONLY.test(line)) return undefined;
  if (FILE_TOOL.test(program) || /^git (config|describe|rev-parse)\b/.test(line)) return 'prepare';
  const isKnown =
    /^[^/$].*\//.test(words[0] ?? '') ||
    [TASK_RUNNER, TEST_RUNNER, ...ECOSYSTEMS.map(({ programs }) => programs)].some((names) => names.test(program));
  if (!isKnown || /^cargo (\S+ )?(b?install|check)\b/.test(line)) return 'aside';
  if (INSTALLS.test(line)) return 'install';

  const names = namesIn(words);
  const tasks = names.filter((word) => !isOtherCheck(word));
  const checksOtherwise = tasks.length < names.length;
  const runsTests =
    TESTS_ON_THE_WAY.test(line) ||
    tasks.some((word) => TEST_WORD.test(word)) ||
    (!checksOtherwise && tasks.some((word) => TEST_RUNNER.test(posix.basename(word)) || namesTests(word, words)));
  if (PICKS_TESTS.test(line) && (runsTests || !checksOtherwise)) return 'partial';
  if (runsTests && !SKIPS_TESTS.test(line)) return 'test';
  return checksOtherwise ? 'aside' : 'prepare';
}

/** A task or script such as `test:unit` or `run-tests.sh`, but not one that builds or sets up for them. */
function namesTests(word: string, words: readonly string[]): boolean {
  const terms = termsOf(posix.basename(word));
  const prepares = words.some((each) =>
    termsOf(posix.basename(each)).some((term) => /^(build|setup|gen\w*|install)$/.test(term)),
  );
  return terms.some((term) => TEST_WORD.test(term)) && !prepares;
}
