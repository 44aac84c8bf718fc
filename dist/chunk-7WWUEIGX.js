import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/support/test-paths.ts
var TEST_FOLDER = /(^|\/)(__tests__|__mocks__|__snapshots__|__fixtures__|tests?|specs?|testdata|e2e|[\w.]+\.Tests?)\//;
var TEST_FILE = /(^|\/)(tests?|spec)\.\w+$|(^|\/)test[_-][^/]*\.(py|rb|[cm]?[jt]s|sh)$|[._-](tests?|spec)(-d)?\.\w+$|[a-z\d](Tests?|IT|Spec)\.(java|kt|cs|php|scala|swift)$|\.snap$|(^|\/)conftest\.py$/;
var NOT_CODE = /\.(md|rst|txt|adoc|ya?ml|json)$/;
function isTestPath(path) {
  return TEST_FOLDER.test(path) || TEST_FILE.test(path) && !NOT_CODE.test(path);
}
function isCodePath(path) {
  return /\.([cm]?[jt]sx?|vue|svelte|py|go|rs|java|kt|scala|cs|rb|php|swift|dart|exs?|lua|sh|cc|[ch](pp)?)$/.test(path);
}

export {
  isTestPath,
  isCodePath
};
