// The one answer to what a file is for. The rubric, the gate's category, the judge and mining all ask here.
import { posix } from 'node:path';
import type { TreeReader } from '../git/diff-types.ts';
import { memoize } from '../support/memoize.ts';
import type { Settings } from '../settings/schema.ts';
import { globMatcher } from '../support/globs.ts';
import { declaresTests, holdsOnlyTests, mayServeTests, speaksOfTesting } from './content.ts';
import { hintsAtTests, isCodePath, isNamedAsTest, isProsePath, testFolderOf } from './names.ts';
import { stemOf } from './references.ts';
import { findShipping, sideInJavaLayout, sideInRustCrate, type Shipping } from './shipping.ts';
import { isToolSettings } from './tool-settings.ts';
import { exercisesCode, findUsage, type KnownTests, type Usage } from './users.ts';

/** `test` includes helpers. `harness` decides how checks run. `other` is what nothing shows a use for, such as docs. */
export type Role = 'source' | 'test' | 'test-data' | 'harness' | 'other';

export interface Roles {
  /** A path that was not asked about gets the role that its name suggests. */
  of(path: string): Role;
  /** Whether a file is on the tests' side although its name or a manifest says otherwise. */
  isDisputed(path: string): boolean;
}

export interface RoleEvidence {
  /** The most trusted first. A path is judged in the first that holds it, so a change cannot recast a file. */
  trees: readonly TreeReader[];
  settings?: Pick<Settings, 'test_paths' | 'source_paths'>;
  /** The files in which a runner found tests. */
  collected?: ReadonlySet<string>;
  /** The files that the test and lint commands run or load first. */
  commandFiles?: ReadonlySet<string>;
  /** The commands' own lines, which may name the file to compare with. */
  commands?: readonly string[];
}

interface Answer {
  role: Role;
  disputed?: boolean;
}

const NONE: ReadonlySet<string> = new Set();
/** Runners find these by their place, and nothing imports them. */
const FOUND_BY_PLACE = /(^|\/)(__mocks__|__snapshots__)\/|\.snap$|_test\.go$/;
/** A module in a folder of its own, away from where products keep their code. */
const BESIDE_THE_SOURCE = /^(?!(.*\/)?(src|source|lib|app|bin|scripts?|tools|config)\/).+\/.+\.([cm]?[jt]s|py)$/;
/** An extension that is not listed may be that of a programming language. */
const DATA_FORMAT =
  /\.(json\w*|ndjson|ya?ml|toml|xml|txt|[ct]sv|dat|bin|(std)?(in|out|err)(put)?|ref|ans|res(ult)?|want|log|http|png|jpe?g|svg|pdf|gz|zip)$|^(?!(.*\/)?(s?bin|scripts?|libexec|hooks)\/).+\/[^./]+(?<!file)$/i;
/** Tests load these for the product's sake, which then never names them itself. */
const PRODUCT_DATA =
  /(^|[/._-])(config|settings|schemas?|migrations?|locales?|i18n|translations?|templates?|public|static|assets|openapi|swagger)([/._-]|$)/i;
const PROJECT_FILE =
  /(^|\/)(\.[^/]*|package[\w-]*\.json|[jt]sconfig[\w.-]*\.json|composer\.json|[^/]*[.-]lock(\.\w+)?|pyproject\.toml|setup\.cfg|Cargo\.toml|go\.(mod|sum)|pom\.xml|CMakeLists\.txt|[^/]*requirements[^/]*\.txt|action\.ya?ml)$|^\.[^/]+\//;

export function isTestSide(role: Role): boolean {
  return role === 'test' || role === 'test-data' || role === 'harness';
}

/** Tests, their helpers and their data. A harness file counts where it lives among them, as conftest.py does. */
export function isTestFile(roles: Roles, path: string): boolean {
  const role = roles.of(path);
  return role === 'harness' ? isNamedAsTest(path) : isTestSide(role);
}

export function isSourceCode(roles: Roles, path: string): boolean {
  return isCodePath(path) && roles.of(path) === 'source';
}

export function roleByName(path: string): Role {
  if (isToolSettings(path)) return 'harness';
  const side = sideInJavaLayout(path);
  const isTest = side === undefined ? isNamedAsTest(path) : side === 'test';
  if (isTest) return isCodePath(path) ? 'test' : 'test-data';
  return isCodePath(path) ? 'source' : 'other';
}

/** For a diff that comes without its repository. */
export const ROLES_BY_NAME: Roles = { of: roleByName, isDisputed: () => false };

/** Runs none of the project's code, and searches a tree only for paths that their name and text leave in doubt. */
export async function readRoles(paths: readonly string[], evidence: RoleEvidence): Promise<Roles> {
  const { settings = {}, collected = NONE, commandFiles = NONE } = evidence;
  const [isSetAsSource, isSetAsTest] = await Promise.all([
    globMatcher(settings.source_paths ?? []),
    globMatcher(settings.test_paths ?? []),
  ]);
  const decreed = (path: string): Role | undefined => {
    if (isSetAsSource(path) && (!isToolSettings(path) || settings.source_paths?.includes(path))) return 'source';
    if (isSetAsTest(path) && !isToolSettings(path)) return isCodePath(path) ? 'test' : 'test-data';
    return commandFiles.has(path) && !isNamedAsTest(path) ? 'harness' : undefined;
  };

  const answers = new Map<string, Answer>();
  let open = [...new Set(paths)].filter((path) => decreed(path) === undefined && isInDoubt(path, collected));
  for (const tree of evidence.trees) {
    if (open.length === 0) break;
    const known = { files: new Set([...collected, ...commandFiles]), commands: evidence.commands ?? [] };
    const present = await readPresent(tree, open);
    for (const [path, answer] of await examine(tree, present, collected, known)) answers.set(path, answer);
    open = open.filter((path) => !answers.has(path));
  }
  return {
    of: (path) => decreed(path) ?? answers.get(path)?.role ?? roleByName(path),
    isDisputed: (path) => answers.get(path)?.disputed === true,
  };
}

function isInDoubt(path: string, collected: ReadonlySet<string>): boolean {
  if (isToolSettings(path) || FOUND_BY_PLACE.test(path) || sideInJavaLayout(path) !== undefined) return false;
  if (collected.has(path) || path.endsWith('.rs') || isNamedAsTest(path)) return true;
  return (
    !PROJECT_FILE.test(path) &&
    (hintsAtTests(path) || (isCodePath(path) ? BESIDE_THE_SOURCE.test(path) : !isProsePath(path)))
  );
}

/** Those of the paths that a tree holds, with the text of code. Data may be huge, and is not read. */
async function readPresent(tree: TreeReader, paths: string[]): Promise<Map<string, string>> {
  const data = new Set(paths.filter((path) => !isCodePath(path)));
  const folders = [...data].map((path) => path.slice(0, Math.max(0, path.lastIndexOf('/'))));
  const [code, listings] = await Promise.all([tree.read(paths.filter(isCodePath)), tree.list(folders)]);
  const listed = [...listings.values()].flat().filter(({ path }) => data.has(path));
  return new Map([
    ...[...code].map(([path, bytes]) => [path, bytes.toString()] as const),
    ...listed.map(({ path }) => [path, ''] as const),
  ]);
}

async function examine(
  tree: TreeReader,
  files: Map<string, string>,
  collected: ReadonlySet<string>,
  knownTests: KnownTests,
): Promise<Map<string, Answer>> {
  const answers = new Map<string, Answer>();
  for (const [path, text] of files) {
    const role = await roleByContent(tree, path, text, collected.has(path));
    if (role !== undefined) answers.set(path, { role });
  }
  const rest = [...files.keys()].filter((path) => !answers.has(path));
  if (rest.length === 0) return answers;

  const [usages, shippings] = await Promise.all([findUsage(tree, rest, knownTests), findShipping(tree, rest)]);
  const holdsTests = memoize((folder) => folderHoldsTests(tree, folder));
  for (const [path, usage] of usages) {
    const text = files.get(path) ?? '';
    const facts = { path, text, usage, shipping: shippings.get(path), isCollected: collected.has(path) };
    answers.set(path, await roleByUse(tree, facts, holdsTests));
  }
  return answers;
}

async function roleByContent(
  tree: TreeReader,
  path: string,
  text: string,
  isCollected: boolean,
): Promise<Role | undefined> {
  if (path.endsWith('.rs')) return (await sideInRustCrate(tree, path)) ?? roleByName(path);
  if (isCollected && !isCodePath(path)) return 'test';
  if (isCodePath(path) && !isCollected && !hintsAtTests(path) && !mayServeTests(text)) return 'source';
  return (isCollected || isNamedAsTest(path)) && declaresTests(path, text) && !text.includes('import.meta.vitest')
    ? 'test'
    : undefined;
}

interface Facts {
  path: string;
  text: string;
  usage: Usage;
  shipping: Shipping;
  isCollected: boolean;
}

async function roleByUse(
  tree: TreeReader,
  { path, text, usage, shipping, isCollected }: Facts,
  holdsTests: (folder: string) => Promise<boolean>,
): Promise<Answer> {
  const testRole = isCodePath(path) ? 'test' : 'test-data';
  const isPlainCode = !speaksOfTesting(path, text);
  if (usage.byProduct || (shipping === 'entry' && isPlainCode)) return { role: 'source' };
  if (isCollected && holdsOnlyTests(path, text)) return { role: 'test' };

  if (isNamedAsTest(path)) {
    // A library's public module may have no user but its tests. "Spec" is also a word of many a product.
    const folder = testFolderOf(path);
    const place = folder ?? path;
    const mayBeProduct =
      place.includes('/') && (/\/specs?(\.\w+)?$/.test(place) || (shipping && /\/tests?$/.test(place)));
    const hasTests = folder === undefined ? false : mayBeProduct && (await holdsTests(folder));
    if (mayBeProduct && isPlainCode && !hasTests && (isCodePath(path) || usage.tests.length === 0))
      return { role: 'source' };
    return { role: testRole, disputed: shipping !== undefined && isPlainCode && isCodePath(path) };
  }

  const stays: Answer = { role: shipping === undefined ? roleByName(path) : 'source' };
  if (usage.tests.length === 0) return stays;
  const isTheirs: Answer = { role: testRole, disputed: true };
  // Packages often take their fixtures along, but code that ships is for others to use.
  if (hintsAtTests(path) && !isCodePath(path)) return isTheirs;
  const isFit = isCodePath(path) ? BESIDE_THE_SOURCE.test(path) && mayServeTests(text) : DATA_FORMAT.test(path);
  if (shipping || !(hintsAtTests(path) || (isFit && !PRODUCT_DATA.test(path)))) return stays;
  if (isCodePath(path) && usage.tests.some((user) => isNamedAfter(user.path, path))) return stays;
  for (const user of usage.tests) if (await exercisesCode(tree, user, path)) return isTheirs;
  return stays;
}

/** snapshot.test.js is a test of snapshot.js, whatever else it uses. */
function isNamedAfter(test: string, path: string): boolean {
  return stemOf(test).replace(/^(test|spec)[_-]|[._-]?(tests?|spec)$/i, '') === stemOf(path);
}

async function folderHoldsTests(tree: TreeReader, folder: string): Promise<boolean> {
  const words = ['test', 'Test', 'assert', 'expect', 'describe', 'it('];
  const hits = (await tree.search(words, [`:(literal)${posix.join(folder, '/')}`])).filter(isCodePath);
  return [...(await tree.read(hits.slice(0, 100)))].some(([path, bytes]) => speaksOfTesting(path, bytes.toString()));
}
