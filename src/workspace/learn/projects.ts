// The projects in a repository, and which of them a piece of work concerns.
import { posix } from 'node:path';
import type { TreeReader } from '../../git/diff-types.ts';
import { subtree } from '../../git/subtree.ts';
import { isWithin } from '../../process/paths.ts';
import { isAuxiliaryPath, isCodePath, isNamedAsTest, isProsePath, parentsOf } from '../../roles/names.ts';
import type { Environment } from '../../support/context.ts';
import { memoize } from '../../support/memoize.ts';
import { ECOSYSTEMS } from '../detect/ecosystems.ts';
import type { Commands, Ecosystem } from '../detect/types.ts';

/** What one ecosystem makes of one folder. The top of the tree is ''. */
export interface Found {
  folder: string;
  ecosystem: Ecosystem;
  commands: Commands;
  /** A project below it that a change lies in. It may not be one of its members after all. */
  member?: Found;
  /** Another build system for the same code, as Gradle beside Maven. */
  twin?: Found;
}

export interface Choice {
  chosen: Found[];
  /** Changed code that none of them is written in. */
  unclaimed: string[];
}

const SAMPLE =
  /(^|\/)(\.[^/]+|node_modules|vendor|third_party|_?examples?|samples?|docs?|fixtures?|testdata|templates?)\//;
/** Enough for a note, without reading every package of a large monorepo. */
const MOST_NAMED = 8;

export function isInside(path: string, folder: string): boolean {
  return folder === '' || isWithin(path, folder);
}

/** Nearest first, ending with `top`. */
function foldersAround(path: string, top: string): string[] {
  return parentsOf(path)
    .map((folder) => (folder === '.' ? '' : folder))
    .filter((folder) => isInside(folder, top));
}

export class Projects {
  readonly #tree: TreeReader;
  readonly #paths: readonly string[];
  readonly #env: Environment;
  readonly #manifests: string[];

  constructor(tree: TreeReader, paths: readonly string[], env: Environment) {
    this.#tree = tree;
    this.#paths = paths;
    this.#env = env;
    this.#manifests = paths.filter((path) => ECOSYSTEMS.some(({ dependencyFiles }) => dependencyFiles.test(path)));
  }

  /** The projects of one folder, the one with most code first. */
  readonly at = memoize((folder: string) => this.#detect(folder));

  /** The projects whose tests a change to these paths could break. With none, those around `from`, else those below it. */
  async choose(changed: readonly string[], top: string, from = top): Promise<Choice> {
    const paths = changed.filter((path) => isInside(path, top) && !isProsePath(path) && !path.startsWith('.'));
    const owners = new Map<string, Found | undefined>();
    for (const path of paths) owners.set(path, await this.#ownerOf(path, top));
    // A file in no language goes with the code that was changed around it.
    const owning = [...owners.values()].filter((owner) => owner !== undefined);
    for (const path of paths.filter((each) => owners.get(each) === undefined)) {
      const [nearest] = await this.#around(path, top);
      if (nearest !== undefined && !owning.some(({ folder }) => folder === nearest.folder)) owning.push(nearest);
    }
    const chosen = owning.length > 0 ? this.#byAmountOfCode(owning) : await this.#byDefault(top, from);
    return {
      chosen,
      unclaimed: paths.filter((path) => isCodePath(path) && owners.get(path) === undefined),
    };
  }

  /** The projects that a user's own command runs, going by the programs and folders that it names. */
  async namedIn(line: string, top: string): Promise<Found[]> {
    const words = [...new Set(line.split(/[\s"'=;&|()]+/))];
    const named = words
      .map((word) => posix.join(top, word).replace(/\/$/, ''))
      .filter((path) => this.#hasManifest(path));
    const all = (await Promise.all([...new Set([top, ...named])].map((folder) => this.at(folder)))).flat();
    const called = all.filter(({ ecosystem }) => words.some((word) => ecosystem.programs.test(posix.basename(word))));
    const isEntered = ({ folder, ecosystem }: Found): boolean =>
      folder !== top &&
      !all.some((outer) => outer.folder === top && outer.ecosystem === ecosystem && outer.commands.holdsMembers);
    const own = called.filter((found) =>
      found.folder === top
        ? !called.some((inner) => inner.ecosystem === found.ecosystem && isEntered(inner))
        : isEntered(found),
    );
    if (own.length > 0) return own;
    const here = await this.at(top);
    const tested = this.#worthTesting(here);
    return tested.length > 0 ? tested : here.slice(0, 1);
  }

  /** The outermost projects with tests that are not among `chosen`, by their manifests. */
  async others(chosen: readonly Found[], top: string): Promise<Found[]> {
    const outermost = [...this.#worthTesting(await this.at(top)), ...(await this.#below(top, MOST_NAMED))];
    return outermost.filter(
      (found) =>
        this.#hasManifest(found.folder, found.ecosystem) &&
        !isAuxiliaryPath(`${found.folder}/_`) &&
        !chosen.some((each) => isSame(each, found)),
    );
  }

  async #detect(folder: string): Promise<Found[]> {
    const tree = subtree(this.#tree, folder);
    const project = {
      tree,
      env: this.#env,
      top: new Set((await tree.list([''])).get('')?.map(({ path }) => path)),
      text: async (path: string) => (await tree.read([path])).get(path)?.toString(),
    };
    const found = await Promise.all(
      ECOSYSTEMS.map(async (ecosystem) => {
        const commands = await ecosystem.detect(project);
        return commands === undefined ? [] : [{ folder, ecosystem, commands }];
      }),
    );
    return this.#byAmountOfCode(found.flat());
  }

  #hasManifest(folder: string, ecosystem?: Ecosystem): boolean {
    return this.#manifests.some(
      (path) => posix.dirname(path) === (folder || '.') && (ecosystem?.dependencyFiles.test(path) ?? true),
    );
  }

  #codeOf({ folder, ecosystem }: Found): string[] {
    return this.#paths.filter(
      (path) => isInside(path, folder) && ecosystem.sources.test(path) && !SAMPLE.test(path.slice(folder.length)),
    );
  }

  #byAmountOfCode(projects: Found[]): Found[] {
    const amounts = new Map(withoutDoubles(projects).map((found) => [found, this.#codeOf(found).length]));
    return [...amounts].sort(([, left], [, right]) => right - left).map(([found]) => found);
  }

  /** The main language's project, and those beside it that have test files. A package.json for a formatter has none. */
  #worthTesting(projects: Found[]): Found[] {
    return this.#pairTwins(projects)
      .filter(({ commands }) => commands.test !== undefined)
      .filter((found, index) => index === 0 || this.#codeOf(found).some(isNamedAsTest));
  }

  #pairTwins(projects: Found[]): Found[] {
    const areTwins = (one: Found, other: Found): boolean =>
      one.folder === other.folder &&
      [one, other].every(({ commands }) => commands.test !== undefined) &&
      this.#codeOf(one).some((path) => other.ecosystem.sources.test(path));
    return projects.flatMap((found, index) => {
      if (projects.slice(0, index).some((earlier) => areTwins(earlier, found))) return [];
      const twin = projects.slice(index + 1).find((later) => areTwins(found, later));
      return twin === undefined ? found : { ...found, twin };
    });
  }

  #mayBeProject(folder: string, top: string): boolean {
    const below = `${folder.slice(top.length)}/`;
    return (
      folder === top || (this.#hasManifest(folder) && !SAMPLE.test(below) && !/(^|\/)(__)?tests?(__)?\//.test(below))
    );
  }

  /** The projects with tests that hold a path, nearest first. */
  async #around(path: string, top: string): Promise<Found[]> {
    const folders = foldersAround(path, top).filter((folder) => this.#mayBeProject(folder, top));
    const around = (await Promise.all(folders.map(async (folder) => this.#pairTwins(await this.at(folder))))).flat();
    const tested = around.filter(
      (found) =>
        found.commands.test !== undefined && (found.folder === top || this.#hasManifest(found.folder, found.ecosystem)),
    );
    return tested.map((found) => {
      const root = tested.findLast(
        ({ ecosystem, commands, folder }) =>
          ecosystem === found.ecosystem && commands.holdsMembers && isInside(found.folder, folder),
      );
      return root === undefined || root === found ? found : { ...root, member: found };
    });
  }

  async #ownerOf(path: string, top: string): Promise<Found | undefined> {
    return (await this.#around(path, top)).find(
      ({ ecosystem }) => ecosystem.sources.test(path) || ecosystem.dependencyFiles.test(path),
    );
  }

  async #byDefault(top: string, from: string): Promise<Found[]> {
    const around = await this.#around(posix.join(isInside(from, top) ? from : top, '_'), top);
    const nearest = this.#worthTesting(around.filter(({ folder }) => folder === around[0]?.folder));
    // Test files alone make a Python project of any folder above them.
    if (nearest.some(({ folder, ecosystem }) => this.#hasManifest(folder, ecosystem))) return nearest;
    const below = await this.#below(top);
    if (below.length > 0) return below;
    return nearest.length > 0 ? nearest : (await this.at(top)).slice(0, 1);
  }

  /** The projects with tests in subfolders, without the members of another. */
  async #below(top: string, most = Infinity): Promise<Found[]> {
    const folders = [...new Set(this.#manifests.map((path) => posix.dirname(path)))]
      .filter((folder) => folder !== '.' && folder !== top && isInside(folder, top) && this.#mayBeProject(folder, top))
      .sort((left, right) => left.split('/').length - right.split('/').length);
    const known = (await this.at(top)).filter(({ commands }) => commands.test !== undefined);
    const found: Found[] = [];
    for (const folder of folders) {
      const isOwn = (ecosystem: Ecosystem): boolean =>
        this.#hasManifest(folder, ecosystem) &&
        ![...known, ...found].some(
          (outer) => outer.ecosystem === ecosystem && outer.commands.holdsMembers && isInside(folder, outer.folder),
        );
      if (found.length >= most || !ECOSYSTEMS.some(isOwn)) continue;
      found.push(...this.#worthTesting((await this.at(folder)).filter(({ ecosystem }) => isOwn(ecosystem))));
    }
    return found;
  }
}

export function withoutDoubles(projects: Found[]): Found[] {
  return projects.filter((one, index) => projects.findIndex((other) => isSame(one, other)) === index);
}

function isSame(one: Found, other: Found): boolean {
  return one.folder === other.folder && one.ecosystem === other.ecosystem;
}
