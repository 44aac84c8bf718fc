// What kind of change this is, going by the roles of its files.
import { isAgentConfigPath } from '../agents/config-paths.ts';
import type { FileDiff } from '../git/diff-types.ts';
import type { GateResult } from '../record/schema.ts';
import { isProsePath } from '../roles/names.ts';
import { isTestFile, ROLES_BY_NAME, type Roles } from '../roles/roles.ts';
import { isAgentContext } from '../rubric/change/paths.ts';
import { DEFAULT_CONFIG_PATHS } from '../settings/load.ts';
import type { Settings } from '../settings/schema.ts';

type Category = GateResult['category'];
export type Classification = Pick<GateResult, 'category' | 'sensitivePaths'>;

const CI =
  /^(\.github\/(workflows|actions)\/|\.(circleci|buildkite|woodpecker|ci)\/|\.gitlab\/ci\/)|^(\.github\/dependabot|\.gitlab-ci|\.travis|\.drone|\.cirrus|\.?appveyor|azure-pipelines|bitbucket-pipelines)\.ya?ml$|^Jenkinsfile$/;
const DOCS_FOLDER = /(^|\/)(docs?|documentation)\//i;
/** Scripts and configuration in a docs folder run, so they are code. */
const DOCS_ASSET = /\.(txt|png|jpe?g|gif|webp|svg|pdf)$/i;
/** These install and run other code, wherever they lie. */
const BUILD_FILE =
  /(^|\/)(package(-lock)?\.json|[^/]*\.lock|pnpm-lock\.yaml|[^/]*(requirements|constraints)[^/]*\.txt|requirements\/[^/]*|CMakeLists\.txt|pyproject\.toml|setup\.py|go\.(mod|sum)|Cargo\.toml|Gemfile|composer\.json|pom\.xml|[^/]*\.(csproj|gradle|gradle\.kts))$/;
const ENV_FILE = /(^|\/)(\.env(rc|[.-][^/]*)?|[^/]+\.env)$/i;
const DEFAULT_AUTO_MERGE: Category[] = ['docs', 'tests'];
const CI_KIND = 'workflow';

/** A rename counts under both its names. */
export function classify(files: FileDiff[], settingsPath?: string, roles = ROLES_BY_NAME): Classification {
  const settingsPaths = [...DEFAULT_CONFIG_PATHS, settingsPath?.replace(/^\.\//, '')];
  const pathsOf = ({ status, oldPath, path }: FileDiff): string[] => (status === 'renamed' ? [oldPath, path] : [path]);
  const sensitivePaths = [...new Set(files.flatMap(pathsOf))].flatMap((path) => {
    const kind = settingsPaths.includes(path) ? 'patchrace settings' : sensitiveKind(path);
    return kind === undefined ? [] : [{ path, kind }];
  });
  // A link or a submodule can lead anywhere, whatever it is called.
  const categories = new Set(
    files.flatMap((file) =>
      ['symlink', 'submodule'].includes(file.kind) ? 'code' : pathsOf(file).map((path) => categoryOf(path, roles)),
    ),
  );
  const [only = 'empty'] = categories;
  return { category: categories.size > 1 ? 'code' : only, sensitivePaths };
}

/** Whether the kind of change allows auto-merge. The verdict has its own say. */
export function suitsAutoMerge({ category, sensitivePaths }: Classification, { auto_merge }: Settings): boolean {
  const allowed: Category[] = auto_merge ?? DEFAULT_AUTO_MERGE;
  return allowed.includes(category) && sensitivePaths.every(({ kind }) => category === 'ci' && kind === CI_KIND);
}

function categoryOf(path: string, roles: Roles): Category {
  if (CI.test(path)) return 'ci';
  if (BUILD_FILE.test(path) || roles.of(path) === 'source') return 'code';
  if (DOCS_FOLDER.test(path) && (isProsePath(path) || DOCS_ASSET.test(path))) return 'docs';
  if (isTestFile(roles, path)) return /(^|\/)README[^/]*$/i.test(path) && isProsePath(path) ? 'docs' : 'tests';
  return isProsePath(path) ? 'docs' : 'code';
}

function sensitiveKind(path: string): string | undefined {
  if (isAgentContext(path) || isAgentConfigPath(path)) return 'agent instructions';
  if (ENV_FILE.test(path)) return 'env file';
  if (/^(\.github\/|docs\/)?CODEOWNERS$/.test(path)) return 'code owners';
  if (/(^|\/)\.git(attributes|modules)$/.test(path)) return 'git configuration';
  return CI.test(path) ? CI_KIND : undefined;
}
