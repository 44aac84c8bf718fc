import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/support/memoize.ts
function memoize(find) {
  const values = /* @__PURE__ */ new Map();
  return (key) => {
    const value = values.get(key) ?? find(key);
    values.set(key, value);
    return value;
  };
}

// src/roles/names.ts
import { posix } from "node:path";
var TEST_FOLDER = /(^|\/)(__tests__|__mocks__|__snapshots__|__fixtures__|tests?|specs?|testdata|e2e|[\w.]+\.Tests?)\//;
var TEST_FILE = /(^|\/)(tests?|spec)\.\w+$|(^|\/)test[_-][^/]*\.(py|rb|[cm]?[jt]s|sh)$|[._-](tests?|spec)(-d)?\.\w+$|[a-z\d](Tests?|IT|Spec)\.(java|kt|cs|php|scala|swift)$|\.snap$|(^|\/)conftest\.py$/;
var NOT_CODE = /\.(md|rst|txt|adoc|ya?ml|json)$/;
var SUPPORT_WORD = /(^|[/._-])(fixtures?|mocks?|stubs?|fakes?|goldens?|expect(ed|ations)|snapshots?|cassettes|(?<!use[_-])cases|tests?(ing|data|utils?|helpers?|support|cases|files)?)([/._-]|$)/i;
var PROSE = /\.(md|mdx|markdown|rst|adoc|asciidoc|rdoc)$|(^|\/)(README|CHANGELOG|CHANGES|HISTORY|NEWS|AUTHORS|CONTRIBUTING|CONTRIBUTORS)(\.txt)?$/i;
var AUXILIARY = /(^|\/)(_?examples?|samples?|demos?|docs?|_?bench\w*|fuzz\w*|scripts?|_?tools|\.[^/]+)\/|\.(conf|config)\.\w+$|^([^/]*[._-])?((run)?tests?|check|verify|gulpfile|gruntfile|setup|build|bench\w*)[._-][^/]*$/i;
var CODE_EXTENSIONS = `js jsx cjs mjs ts tsx cts mts vue svelte py go rs java kt scala cs rb php swift dart ex exs
  lua sh c cc cpp h hpp`.split(/\s+/);
function isNamedAsTest(path) {
  return TEST_FOLDER.test(path) || TEST_FILE.test(path) && !NOT_CODE.test(path);
}
function testFolderOf(path) {
  const match = TEST_FOLDER.exec(path);
  return match === null ? void 0 : path.slice(0, match.index + match[0].length - 1);
}
function hintsAtTests(path) {
  return isNamedAsTest(path) || SUPPORT_WORD.test(path);
}
function isCodePath(path) {
  return CODE_EXTENSIONS.includes(posix.extname(path).slice(1));
}
function isProsePath(path) {
  return PROSE.test(path);
}
function isAuxiliaryPath(path) {
  return AUXILIARY.test(path.replace(/(^|\/)(src|lib|java|kotlin|scala)\/.*/, "$1$2/"));
}
function parentsOf(path) {
  const parent = posix.dirname(path);
  return parent === "." || parent === path ? [parent] : [parent, ...parentsOf(parent)];
}

export {
  memoize,
  CODE_EXTENSIONS,
  isNamedAsTest,
  testFolderOf,
  hintsAtTests,
  isCodePath,
  isProsePath,
  isAuxiliaryPath,
  parentsOf
};
