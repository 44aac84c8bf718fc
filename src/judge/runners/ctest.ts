import { leaveShims } from './leave-shims.ts';
import { standIn } from './shims.ts';
import type { Probe } from './types.ts';

const observe = (kind: string, program: string): string => `set -- ${kind} ${program} "$@"; ${standIn('ctest.cjs')}`;

const TEST_TARGET = '*" test "* | *" tests "* | *" check "* | *"=test "* | *"=check "*';

/** A build tool that is asked for a test target, in a folder that CMake made or in the sources of a CMake project. */
const buildTool = (program: string): string => `case " $* " in ${TEST_TARGET})
  for folder in . "$@"; do
    if [ -f "\${folder#-C}/CTestTestfile.cmake" ] && [ ! -f "\${folder#-C}/CMakeLists.txt" ]; then ${observe('generated', program)}; fi
  done
  if [ -f CMakeLists.txt ]; then ${observe('handwritten', program)}; fi ;;
esac`;

/** CTest, called by name or through the `test` target. */
export const ctestProbe: Probe = {
  shims: {
    ctest: `case " $* " in
  *" -N "* | *" --show-only"* | *" --help"* | *" --version "* | *" --list-presets"* | *" --print-labels "*) ;;
  *) ${observe('generated', 'ctest')} ;;
esac`,
    // CMake writes down where it found each program, and a shim must not be among them.
    cmake: `case " $* " in
  " -"[EP]" "* | *" -P "*) ;;
  " --workflow "*) ${observe('generated', 'cmake')} ;;
  " --build "*) case " $* " in ${TEST_TARGET}) ${observe('generated', 'cmake')} ;; esac ;;
  *) ${leaveShims()} ;;
esac`,
    make: buildTool('make'),
    ninja: buildTool('ninja'),
  },
};
