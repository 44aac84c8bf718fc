import { nextestReports } from './nextest.ts';
import { standIn } from './shims.ts';
import { newReportFile } from './tool-reports.ts';
import type { Probe } from './types.ts';

/** `cargo test` and `cargo nextest run`, unless they are told to run no tests or to print them in another format. */
export const cargoProbe: Probe = {
  selects: ['cargo test', 'nextest'],
  shims: {
    cargo: `case " $* " in
  *" --no-run "* | *" --list "* | *" --help "* | *" -h "*) ;;
  " nextest"*" run "* | " nextest r "* | " "[+-]*" nextest"*" run "*)
    ${newReportFile(nextestReports.runner)} && export PATCHRACE_REPORT="$report" && ${standIn('nextest.cjs')} ;;
  *" --format"* | *" --message-format"*) ;;
  " test "* | " t "* | " "[+-]*" test "*) ${standIn('cargo.cjs')} ;;
esac`,
  },
  reports: nextestReports,
};
