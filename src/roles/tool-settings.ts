// Files that decide how tests, lint and type checks run. Tools find these by name, so here the name is the evidence.
// Settings that share a file with the product's, as in package.json or pom.xml, are the business of parts/.
import { posix } from 'node:path';

const BY_NAME = [
  // JavaScript
  /^(jest|vitest|vite|babel|ava|nyc|c8|karma|playwright|cypress|tstyche|borp)\.(config|conf|workspace|setup)\b/,
  /^(setup-?tests?|tests?[.-]?setup)\.[cm]?[jt]sx?$/i,
  /^\.(mocharc|babelrc|nycrc|c8rc|taprc|borp|swcrc|npmrc|yarnrc|pnpmfile)\b/,
  /^(mocha\.opts|bunfig\.toml|node\.config\.json|jasmine\.(json|mjs)|turbo\.jsonc?|nx\.json)$/,
  /^\.(eslint|prettier|stylelint|oxlint|jshint|markdownlint)(rc|ignore)\b|^\.xo-config\b|^\.editorconfig$/,
  /^(eslint|prettier|stylelint|oxlint|xo|knip)\.config\.|^(biome|knip|tslint)\.jsonc?$/,
  // Python. It imports the last group before the tests, or in place of the runner.
  /^(\.?pytest\.(ini|toml)|tox\.(ini|toml)|noxfile\.py|\.coveragerc.*|\.?unittest\.cfg)$/,
  /^(\.?ruff\.toml|\.flake8|\.?pylintrc(\.toml)?|\.?mypy\.ini|pyrightconfig\.json|ty\.toml|\.isort\.cfg|\.bandit)$/,
  /^\.pre-commit-config\.ya?ml$|^(conftest|sitecustomize|usercustomize)\.py$|\.pth$/,
  // Go and Rust
  /^(\.golangci\.\w+|staticcheck\.conf|\.?revive\.toml|\.testcoverage\.ya?ml)$/,
  /^(\.?(clippy|rustfmt|tarpaulin)|nextest)\.toml$/,
  // Maven and Gradle
  /^(mvnw|gradlew|junit-platform\.properties|testng\.xml|(checkstyle|spotbugs|pmd|detekt)[\w-]*\.(xml|ya?ml))$/,
  // Ruby and PHP
  /^\.(rspec(-local|_parallel)?|simplecov|rubocop\w*\.ya?ml|standard\w*\.ya?ml)$|^Steepfile$/,
  /^\.?(phpunit|phpcs|phpmd|psalm|phpstan|php-cs-fixer)[\w.-]*\.(xml|neon|php|dist)$|^pint\.json$/,
  // CMake and .NET
  /^(CTest(Config|Custom)\.cmake(\.in)?|\.clang-(tidy|format)(-ignore)?)$/,
  /\.(runsettings|ruleset|globalconfig)$|^(xunit\.runner|testconfig|stylecop)\.json$/,
];
const BY_PATH =
  /(^|\/)(node_modules|\.venv|\.yarn\/(releases|plugins)|\.mvn|gradle\/wrapper|\.bundle|vendor\/bin)\/|(^|\/)\.cargo\/config|^(src\/)?(_?pytest|unittest|pluggy)(\.py$|\/)|\.(dist|egg)-info\//;

export function isToolSettings(path: string): boolean {
  const name = posix.basename(path);
  return BY_PATH.test(path) || BY_NAME.some((pattern) => pattern.test(name));
}
