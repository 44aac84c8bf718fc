import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { shellWord } from '../../support/shell.ts';
import { classFinder } from './class-files.ts';
import { readJunit } from './junit.ts';
import { toJvmCase } from './jvm-cases.ts';
import { withoutEarlierTries } from './retries.ts';
import { standIn } from './shims.ts';
import { readBundle, type Bundle } from './tree-reports.ts';
import type { Parsed, Probe, RawCase, TestRunRequest } from './types.ts';

const TESTING_GOALS = ['test', 'package', 'verify', 'install', 'deploy', 'integration-test'];

/** `mvn` reads ~/.mavenrc however it was started, also by a wrapper, which no shim on PATH would catch. */
function prelude({ reportDirectory }: TestRunRequest): string {
  const hook = `
patchrace_goals=default
for patchrace_word; do case $patchrace_word in
  -[hv] | --help | --version | -DskipTests | -DskipTests=true | -Dmaven.test.skip | -Dmaven.test.skip=true) patchrace_goals=other; break ;;
  ${TESTING_GOALS.flatMap((goal) => [goal, `*:${goal}`, `*:${goal}@*`]).join(' | ')}) patchrace_goals=tests ;;
  *:* | clean | validate | *compile) [ $patchrace_goals = tests ] || patchrace_goals=other ;;
esac; done
if [ $patchrace_goals != other ] && [ -z "\${PATCHRACE_IN_MAVEN-}" ]; then
  export PATCHRACE_IN_MAVEN=1 PATCHRACE_REPORTS=${shellWord(reportDirectory)}
  set -- "$0" "$@"
  ${standIn('maven.cjs')}
fi`;
  return `printf '%s\\n' ${shellWord(hook)} >>"$HOME/.mavenrc"`;
}

function moduleOf(path: string, tree: string): string {
  const folder = posix.dirname(path);
  if (folder === '.' || folder === '/') return '';
  return existsSync(join(tree, folder, 'pom.xml')) ? folder : moduleOf(folder, tree);
}

async function readFiles({ files, testsFail }: Bundle, tree: string): Promise<Parsed[]> {
  const find = classFinder(tree);
  const runs: Parsed[] = [];
  for (const { path, text } of files) {
    const { cases, complete } = readJunit(text);
    const module = moduleOf(path, tree);
    const named: RawCase[] = [];
    for (const { suites, className, ...test } of cases) {
      const own = await toJvmCase({ ...test, module, className: className || (suites.at(-1) ?? '') }, find);
      // A class may be given by its display name.
      named.push({ ...own, file: own.file ?? (await find(suites.at(-1) ?? '', module)) });
    }
    runs.push({ cases: named, complete });
  }
  // Surefire may put a rerun in another file than the first try.
  const kept = new Set(
    withoutEarlierTries(
      runs.flatMap(({ cases }) => cases),
      !testsFail,
    ),
  );
  return runs.map(({ cases, complete }) => ({ cases: cases.filter((test) => kept.has(test)), complete }));
}

export const mavenProbe: Probe = {
  selects: ['maven'],
  shims: {},
  prelude,
  reports: { runner: 'maven', parse: (text, tree) => readBundle(text, (bundle) => readFiles(bundle, tree)) },
};
