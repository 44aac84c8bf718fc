import { assetPath } from '../../support/assets.ts';
import { shellWord } from '../../support/shell.ts';
import { standIn } from './shims.ts';
import type { Probe } from './types.ts';

const launcher = shellWord(`-exec=/bin/sh "${assetPath('probes/tools/go-run.sh')}"`);

const mergeTries = (program: string): string => `case $PATCHRACE_GO_TRIES:${program}" $* " in
  :*gotestsum*" --rerun-fails"[\\ =]*) set -- "$shim/${program}" "$@"; ${standIn('go-tries.cjs')} ;;
esac`;

/** `go test`, unless it is told to run no tests. gotestsum calls it by name, also when go itself starts gotestsum. */
export const goProbe: Probe = {
  selects: ['go test'],
  shims: {
    gotestsum: mergeTries('gotestsum'),
    go: `${mergeTries('go')}
case "$1 $2 $3" in
  "-C "*) cd "$2" && shift 2 || exit ;;
  "test -C "*) cd "$3" && shift 3 && set -- test "$@" || exit ;;
esac
case " $* " in
  " run gotest.tools/gotestsum"*) shift; export PATCHRACE_PATH="$shim:$PATH"; set -- run ${launcher} "$@" ;;
  " tool gotestsum "* | " tool gotest.tools/gotestsum "*)
    go tool "$2" --version >/dev/null && tool=$(go tool -n "$2") && shift 2 && PATH="$shim:$PATH" exec "$tool" "$@" ;;
  *" -"[cCnh]" "* | *" -list"[\\ =]*) ;;
  " test "*) ${standIn('go.cjs')} ;;
esac`,
  },
};
