import { standIn } from './shims.ts';
import type { Probe } from './types.ts';

/** `go test`, unless it is told to run no tests or to change folder first. */
export const goProbe: Probe = {
  shims: {
    go: `case " $* " in
  *" -"[cCnh]" "* | *" -list"[\\ =]*) ;;
  " test "*) ${standIn('go.cjs')} ;;
esac`,
  },
};
