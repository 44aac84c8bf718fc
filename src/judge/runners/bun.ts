import { resolve } from 'node:path';
import { assetPath } from '../../support/assets.ts';
import { shellWord } from '../../support/shell.ts';
import { readJunit, type JunitCase } from './junit.ts';
import { newReportFile } from './tool-reports.ts';
import type { Parsed, Probe, RawCase } from './types.ts';

// Bun hands a package script to the first `bash` on PATH. This one steps off PATH, puts the shim in front of the
// project's own copy of Bun, and splits the script into stages where npm's would be.
const SCRIPT_SHELL = `#!/bin/sh
own=\${0%/*}
folder=\${own%/bin/*}
rest=":$PATH:"
while case $rest in *":$own:"*) true ;; *) false ;; esac; do rest="\${rest%%":$own:"*}:\${rest#*":$own:"}"; done
PATH=$folder/bin/bun\${rest%:}
if [ "$1:$#:$npm_config_script_shell" = "-c:2:$folder/shell" ] && [ -n "$npm_lifecycle_event" ]; then
  script=$(NODE_OPTIONS= ${[process.execPath, assetPath('probes/stages/script.cjs')].map(shellWord).join(' ')} "$folder" "$2") && set -- -c "$script"
fi
exec bash "$@"`;

const RUN_SCRIPTS = `runs_scripts=$(command -v bash)
case $1 in x | i | install | add | ci | build | -e | --eval) runs_scripts= ;; esac
for argument; do [ ! -f "$argument" ] || runs_scripts=; done
if [ -n "$runs_scripts" ]; then
  shell=$PATCHRACE_REPORTS/bin/bun-shell
  mkdir -p "$shell" && printf '%s\\n' ${shellWord(SCRIPT_SHELL)} >"$shell/$$" && chmod +x "$shell/$$" && mv "$shell/$$" "$shell/bash"
  PATH=$shell:$PATH
fi`;

// An old Bun cannot ignore files, and runs them all.
const SELECT = `selecting=
if [ -f "$PATCHRACE_REPORTS/selection.json" ] && bun test --help 2>&1 | grep -q -e --path-ignore-patterns; then
  selecting=$(NODE_OPTIONS= ${[process.execPath, assetPath('probes/tools/bun-selection.cjs')].map(shellWord).join(' ')} "$@")
  set -f; IFS='
'; set -- "$@" $selecting; unset IFS; set +f
fi`;

// Bun has one report file, so the project's own gets a copy. Ours ends with a line that tells how Bun was run.
// Bun writes none when a selection leaves it no file.
const RUN_TESTS = `${newReportFile('bun')}
own=$(sed -n "s/^[[:space:]]*\\(reporter\\.\\)\\{0,1\\}junit[[:space:]]*=[[:space:]]*[\\"']\\([^\\"']*\\).*/\\2/p" bunfig.toml 2>/dev/null)
ending=all
grep -qs '^[[:space:]]*bail[[:space:]]*=' bunfig.toml && ending=bail
option= after_test=
for argument; do
  shift
  case $option$argument in
    --reporter | --reporter-outfile) option=$argument= ; continue ;;
    --reporter-outfile=*) argument=$option$argument; own=\${argument#*=} ;;
    --reporter=dots) set -- "$@" --dots ;;
    --reporter=junit) ;;
    --bail*) ending=bail; set -- "$@" "$argument" ;;
    *) set -- "$@" "$option$argument" ;;
  esac
  option=
  [ "$after_test:$argument" != :test ] || { after_test=1; set -- "$@" --reporter=junit "--reporter-outfile=$report"; }
done
${SELECT}
PATH=$(printf %s "$PATH" | tr : '\\n' | grep -vF "$PATCHRACE_REPORTS/" | paste -sd : -)
unset PATCHRACE_REPORTS
if [ -z "$selecting" ]; then
  bun "$@"
  code=$?
else
  { said=$(bun "$@" 2>&1 >&3); code=$?; } 3>&1
  printf '%s\\n' "$said" >&2
  case $code:$said in 0:*"No tests found"* | 0:*"did not match any test files"*) [ -s "$report" ] || exec rm "$report" ;; esac
fi
[ -z "$own" ] || cp "$report" "$own"
printf '\\n%s %s' $ending "$PWD" >>"$report"
exit $code`;

// An old Bun has no JUnit reporter.
const SHIM = `command=
for argument; do case $argument in -*) ;; *) command=$argument; break ;; esac; done
if [ "$command" != test ]; then
${RUN_SCRIPTS}
elif bun test --help 2>&1 | grep -q -e --reporter-outfile; then
${RUN_TESTS}
fi`;

/** The outermost suite is the file. Where there are no others, the class name holds the groups. */
function toCase({ suites, className, name, file, status, failure }: JunitCase, folder: string): RawCase {
  const groups = suites.length > 1 ? suites.slice(1) : [className].filter(Boolean);
  const test = { file: resolve(folder, file ?? suites[0] ?? ''), titles: [...groups, name], status, failure };
  if (failure === undefined) return test;
  if (name === '(unhandled error)') return { ...test, titles: [], failure: { ...failure, kind: 'load' } };
  return name === '(unnamed)' ? { ...test, group: true } : test;
}

function parse(text: string): Parsed {
  const lastBreak = text.lastIndexOf('\n');
  const [, ending, folder] = /^(all|bail) (\/.*)$/.exec(text.slice(lastBreak + 1)) ?? [];
  if (folder === undefined) return { cases: [], complete: false };
  const { cases, complete } = readJunit(text.slice(0, lastBreak));
  const hasBailed = ending === 'bail' && cases.some(({ status }) => status === 'failed');
  return { cases: cases.map((raw) => toCase(raw, folder)), complete: complete && !hasBailed };
}

/** `bun test`, through its JUnit reporter. */
export const bunProbe: Probe = { shims: { bun: SHIM }, selects: ['bun'], reports: { runner: 'bun', parse } };
