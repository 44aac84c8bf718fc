const TEST_FOLDER =
  /(^|\/)(__tests__|__mocks__|__snapshots__|__fixtures__|tests?|specs?|testdata|e2e|[\w.]+\.Tests?)\//;
const TEST_FILE =
  /(^|\/)(tests?|spec)\.\w+$|(^|\/)test[_-][^/]*\.(py|rb|[cm]?[jt]s|sh)$|[._-](tests?|spec)(-d)?\.\w+$|[a-z\d](Tests?|IT|Spec)\.(java|kt|cs|php|scala|swift)$|\.snap$|(^|\/)conftest\.py$/;
const NOT_CODE = /\.(md|rst|txt|adoc|ya?ml|json)$/;

/** Whether a path holds tests or what only tests use (helpers, fixtures, snapshots), going by its name. */
export function isTestPath(path: string): boolean {
  return TEST_FOLDER.test(path) || (TEST_FILE.test(path) && !NOT_CODE.test(path));
}

/** Whether a path is in a programming language, as opposed to docs, data or settings. */
export function isCodePath(path: string): boolean {
  return /\.([cm]?[jt]sx?|vue|svelte|py|go|rs|java|kt|scala|cs|rb|php|swift|dart|exs?|lua|sh|cc|[ch](pp)?)$/.test(path);
}
