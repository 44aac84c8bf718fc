import { standIn } from './shims.ts';
import type { Probe } from './types.ts';

/** `cargo test`, unless it is told to run no tests or to print them in another format. */
export const cargoProbe: Probe = {
  shims: {
    cargo: `case " $* " in
  *" --no-run "* | *" --list "* | *" --help "* | *" --format"* | *" --message-format"*) ;;
  " test "* | " t "* | " "[+-]*" test "*) ${standIn('cargo.cjs')} ;;
esac`,
  },
};
