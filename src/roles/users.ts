// Who uses a file: the product, its tests, or neither.
import { posix } from 'node:path';
import type { TreeReader } from '../git/diff-types.ts';
import { groupBy } from '../support/groups.ts';
import { declaresTests } from './content.ts';
import { CODE_EXTENSIONS, hintsAtTests, isAuxiliaryPath, isCodePath, isNamedAsTest } from './names.ts';
import { isExact, namesFile, namesFolderOf, namesOf, referencesIn, stemOf, type Reference } from './references.ts';
import { isToolSettings } from './tool-settings.ts';

const CODE = CODE_EXTENSIONS.map((extension) => `*.${extension}`);
/** The commands are read as a script at the top of the tree. */
const COMMAND_LINE = 'commands.sh';
const MOST_READ = 3000;
/** Git tries each word on each line, so past this many it is quicker to read every file that may hold a reference. */
const MOST_WORDS = 100;
const ANY_REFERENCE = ['"', "'", '/', 'import'];
const LONGEST_CHAIN = 4;
/** These languages use a file by the name of its class. */
const BY_CLASS = /(?:^|\/)([A-Z]\w+)\.(?:java|kt|scala|cs|php|swift)$/;

export interface User {
  path: string;
  text: string;
  references: Reference[];
  /** `undecided` is a helper by its name, which is part of the product if the product uses it. */
  side: 'product' | 'tests' | 'undecided';
}

export interface Usage {
  byProduct: boolean;
  /** The tests and helpers that import or read it. */
  tests: User[];
}

/** What holds or runs tests although no name shows it. */
export interface KnownTests {
  files: ReadonlySet<string>;
  commands: readonly string[];
}

export async function findUsage(
  tree: TreeReader,
  paths: readonly string[],
  known: KnownTests,
): Promise<Map<string, Usage>> {
  const users = new Map<string, User[]>();
  const usersOf = new Map<string, User[]>();
  const line = known.commands.join('\n');
  const commands = await toUsers(COMMAND_LINE, line, new Set([COMMAND_LINE]));
  let wanted = [...paths];
  for (let depth = 0; depth < LONGEST_CHAIN && wanted.length > 0; depth++) {
    const words = [...new Set(wanted.flatMap(searchWords))];
    const hits = await tree.search(words.length > MOST_WORDS ? ANY_REFERENCE : words, CODE);
    // With too many to read, those outside the test folders matter most.
    const unread = hits
      .filter((path) => !users.has(path))
      .sort((a, b) => Number(hintsAtTests(a)) - Number(hintsAtTests(b)));
    for (const [path, bytes] of await tree.read(unread.slice(0, MOST_READ))) {
      users.set(path, await toUsers(path, bytes.toString(), known.files));
    }
    const candidates = [...commands, ...hits.flatMap((path) => users.get(path) ?? [])];
    const usersAmong = indexUsers(candidates);
    for (const path of wanted) usersOf.set(path, usersAmong(path));
    const undecided = wanted.flatMap((path) => usersOf.get(path) ?? []).filter(({ side }) => side === 'undecided');
    wanted = [...new Set(undecided.map(({ path }) => path))].filter((path) => !usersOf.has(path));
  }

  const isProduct = (path: string, seen: Set<string>): boolean =>
    (usersOf.get(path) ?? []).some(
      (user) =>
        user.side === 'product' ||
        (user.side === 'undecided' && !seen.has(user.path) && isProduct(user.path, seen.add(user.path))),
    );
  return new Map(
    paths.map((path) => [
      path,
      {
        byProduct: isProduct(path, new Set([path])),
        tests: (usersOf.get(path) ?? []).filter(({ side }) => side !== 'product'),
      },
    ]),
  );
}

/** Words of which any reference to a path must hold one. */
function searchWords(path: string): string[] {
  const folders = isCodePath(path) ? [] : path.split('/').slice(-3, -1);
  return [...namesOf(path).map((name) => posix.basename(name)), ...folders];
}

async function toUsers(path: string, text: string, knownTests: ReadonlySet<string>): Promise<User[]> {
  const user = (side: User['side'], part = text): User => ({
    path,
    text: part,
    side,
    references: referencesIn(path, part),
  });
  if (knownTests.has(path) || (isNamedAsTest(path) && declaresTests(path, text))) return [user('tests')];
  if (isToolSettings(path)) return isNamedAsTest(path) ? [user('tests')] : [];
  if (isNamedAsTest(path)) return [user(/(^|\/)src\/main\//.test(path) ? 'product' : 'undecided')];
  if (isAuxiliaryPath(path)) return [];
  if (!path.endsWith('.rs') || !text.includes('test')) return [user('product')];
  const { mergeRust } = await import('./parts/rust.ts');
  return [user('product', await mergeRust(text, '')), user('tests')];
}

function indexUsers(candidates: User[]): (path: string) => User[] {
  const all = candidates.flatMap((user) => user.references.map((reference) => ({ user, reference })));
  const byLastName = groupBy(all, ({ reference }) => stemOf(reference.target));
  return (path) => {
    const className = BY_CLASS.exec(path)?.[1];
    const others = (users: User[]): User[] => [...new Set(users)].filter((user) => user.path !== path);
    if (className !== undefined) {
      const mention = new RegExp(String.raw`^(?!\s*(//|/?\*|#)).*\b${className}\b`, 'm');
      const alike = candidates.filter((user) => posix.extname(user.path) === posix.extname(path));
      return others(alike.filter(({ text }) => text.includes(className) && mention.test(text)));
    }
    const near = [...new Set(searchWords(path).map(stemOf))].flatMap((name) => byLastName.get(name) ?? []);
    return others(near.filter(({ user, reference }) => uses(user, reference, path)).map(({ user }) => user));
  };
}

function uses({ side, path: from }: User, reference: Reference, path: string): boolean {
  // To take a file from the tests needs better evidence than to leave it with the product.
  const isStrict = side !== 'tests' && hintsAtTests(path);
  if (namesFile(reference, path)) return !isStrict || isExact(reference, path);
  if (isCodePath(path) || !namesFolderOf(reference, path)) return false;
  return !isStrict || (reference.anchored && reference.target.startsWith(`${posix.dirname(from)}/`));
}

/** Whether a test runs any of the project's code besides a file. One that only uses that file is a test of it. */
export async function exercisesCode(
  tree: TreeReader,
  { path, references, text }: User,
  file: string,
): Promise<boolean> {
  if (!/\.([cm]?[jt]sx?|py|sh)$/.test(path)) return true;
  if (/(from |require\()['"]([@~]\/|#)/.test(text)) return true;
  const endings = path.endsWith('.py')
    ? ['.py', '/__init__.py']
    : ['.js', '.ts', '/index.js', '/index.ts', '/package.json'];
  const candidates = references.flatMap(({ target, anchored, isImport }) =>
    (anchored ? [target] : [target, `src/${target}`]).flatMap((name) => {
      if (isCodePath(name)) return [name, name.replace(/js$/, 'ts')];
      return isImport ? endings.map((ending) => posix.normalize(name + ending)) : [];
    }),
  );
  // A module's neighbours are more likely its fellows than what it helps to test.
  const isApart = (name: string): boolean =>
    name !== file &&
    (!isCodePath(file) || (hintsAtTests(file) && !hintsAtTests(name)) || posix.dirname(name) !== posix.dirname(file));
  const inTree = candidates.filter((name) => name !== path && !name.startsWith('..') && isApart(name));
  return (await tree.read([...new Set(inTree)])).size > 0;
}
