import { findExecutable } from '../../process/which.ts';
import type { Commands, Ecosystem, Project } from './types.ts';

const CMAKE_FILES = ['CMakeLists.txt', '*/CMakeLists.txt', '*.cmake'];
const ENABLES_TESTS = /\b(enable_testing\s*\(|include\s*\(\s*CTest\s*\))/i;
const DOWNLOADS = ['FetchContent_MakeAvailable', 'FetchContent_Populate', 'CPMAddPackage'];
const SWITCH =
  /\b(?:\w*option\s*\(\s*([\w${}]+)|set\s*\(\s*([\w${}]+)\s+\S+\s+CACHE\s+BOOL|if\s*\(\s*(\w*BUILD_TEST(?:S|ING))\b)/gi;
const TEST_SWITCH = /(^|_|build|enable|unit)test(s|ing|_?suite)?(_enabled?)?$/i;
/** Switches that turn tests off, or turn on those that need more than a compiler. */
const OTHER_SWITCH =
  /(^|_)(no|disable|skip|without|install|only|use|system|fuzz\w*|perf\w*|bench\w*|stress|long|slow|extra|integration|network|online|cuda|gpu|mpi|valgrind|coverage|package|manual)_/i;

function withoutComments(text: string): string {
  return text.replace(
    /#\[(=*)\[[^]*?\]\1\]|("(?:[^"\\]|\\[^])*")|#.*/g,
    (_all, _level, quoted?: string) => quoted ?? '',
  );
}

/** The options that build the tests, which many projects leave off. */
function testSwitches(code: string, projectName: string): string[] {
  const names = [...code.matchAll(SWITCH)].map(([, option, cached, asked]) =>
    (option ?? cached ?? asked ?? '').replace(/\$\{(CMAKE_)?PROJECT_NAME\}/, () => projectName),
  );
  return [...new Set(names)].filter(
    (name) => /^[\w-]+$/.test(name) && TEST_SWITCH.test(name) && !OTHER_SWITCH.test(name),
  );
}

async function detect({ tree, top, text, env }: Project): Promise<Commands | undefined> {
  const code = withoutComments((await text('CMakeLists.txt')) ?? '');
  const projectName = /^\s*project\s*\(\s*"?([^\s")]+)/im.exec(code)?.[1];
  if (projectName === undefined) return undefined;
  const found = { kind: 'cmake', evidence: 'CMakeLists.txt', holdsMembers: true };
  const enablers = await tree.search(['enable_testing', 'ENABLE_TESTING', 'CTest'], CMAKE_FILES);
  if (enablers.length === 0) return found;

  const modules = ((await tree.list(['cmake'])).get('cmake') ?? [])
    .map(({ path }) => path)
    .filter((path) => /option[^/]*\.cmake$/i.test(path));
  const options = [code, ...[...(await tree.read(modules)).values()].map((file) => withoutComments(file.toString()))];
  const switches = testSwitches(options.join('\n'), projectName).map((name) => `-D${name}=ON`);
  const build = [...top].some((name) => name.toLowerCase() === 'build') ? 'cmake-build' : 'build';
  const usesNinja = !findExecutable('make', env) && findExecutable('ninja', env) !== undefined;
  const downloads = (await tree.search(DOWNLOADS, CMAKE_FILES)).length > 0;

  const commands = (flags: string[], testFolder = build): Pick<Commands, 'setup' | 'test'> => {
    const configure = ['cmake -S . -B', build, ...(usesNinja ? ['-G Ninja'] : []), ...flags].join(' ');
    // The build goes on after an error, so that one test which does not compile hides no other.
    const compile = `cmake --build ${build} --parallel 4 -- ${usesNinja ? '-k 0' : '-k'}`;
    const test = `${configure} && ${compile} && ctest --test-dir ${testFolder} --output-on-failure --no-tests=error`;
    return { setup: downloads ? configure : undefined, test };
  };
  // CTest finds tests only from the folder that enables them downwards.
  const inner = ENABLES_TESTS.test(code)
    ? undefined
    : enablers.map((path) => /^(\w*tests?)\/CMakeLists\.txt$/i.exec(path)?.[1]).find(Boolean);
  const fallbacks = [
    ...(inner === undefined ? [] : [commands(switches, `${build}/${inner}`)]),
    ...(switches.length > 0 ? [commands([])] : []),
  ];
  return { ...found, ...commands(switches), fallbacks };
}

export const cmake: Ecosystem = {
  sources: /\.(c|cc|cpp|cxx|h|hh|hpp|hxx|ipp|inl|cmake)$|(^|\/)CMakeLists\.txt$/,
  programs: /^(cmake|ctest|ninja)$/,
  dependencyFiles: /(^|\/)(vcpkg\.json|conanfile\.(txt|py))$/,
  detect,
};
