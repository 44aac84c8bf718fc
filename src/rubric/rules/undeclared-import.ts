import { escapeRegExp } from '../../support/text.ts';
import type { Change } from '../change/change.ts';
import type { CodeFile } from '../change/changed-file.ts';
import { folderOf, foldersAbove, inFolder, isExample, nameOf, stemOf } from '../change/paths.ts';
import type { Tree } from '../change/tree.ts';
import { squashed, type Ecosystem } from '../ecosystems/ecosystem.ts';
import { ECOSYSTEMS } from '../ecosystems/index.ts';
import { readManifest } from '../ecosystems/manifests.ts';
import { inEach, type Hit, type Rule } from '../rule.ts';
import type { Outline } from '../syntax/outline.ts';

/** Folders that are commonly on the import path, or that hold further manifests. */
const SIDE_FOLDERS = /^(src|lib|app|requirements)$/;
const MOST_SEARCHED = 12;

interface Import {
  file: CodeFile;
  ecosystem: Ecosystem;
  index: number;
  module: string;
}

export const undeclaredImport: Rule = {
  id: 'undeclared-import',
  description: 'An import of a package that no manifest declares and no other file imports.',
  harm: 'It works only where the package happens to be installed, and a made-up name can be taken by anyone.',
  remedy: 'Declare the package in the manifest, or use what the project already has.',
  severity: 'warning',
  dimension: 'dependency-hygiene',
  points: 10,
  pile: 3,
  check,
};

async function check(change: Change): Promise<Hit[]> {
  const { base, head } = change;
  if (base === undefined || head === undefined) return [];
  const imports = change.code
    .filter(({ path }) => !isExample(path))
    .flatMap((file) => newImports(file, () => file.after.sketch));
  const manifests = await Promise.all(imports.map((each) => manifestLacking(head, each)));
  const firsts = new Map<string, Import & { manifest: string }>();
  for (const [at, each] of imports.entries()) {
    const manifest = manifests[at];
    if (manifest !== undefined && !firsts.has(each.module)) firsts.set(each.module, { ...each, manifest });
  }
  return inEach([...firsts.values()].slice(0, MOST_SEARCHED), async ({ file, ecosystem, index, module, manifest }) => {
    const outline = await file.after.parse();
    if (!newImports(file, () => outline).some((each) => each.index === index)) return [];
    if (isNewInChange(change, module) || (await isKnown(base, file, ecosystem, module))) return [];
    const amount = ecosystem.namesAreExact === true ? 1.5 : 1;
    return [{ file, index, amount, message: `\`${module}\` is imported, but ${manifest} does not declare it.` }];
  });
}

function newImports(file: CodeFile, outlineOf: () => Outline): Import[] {
  const ecosystem = ECOSYSTEMS.find(({ languages }) => languages.includes(file.language.name));
  if (ecosystem === undefined) return [];
  const lines = file.fresh.filter(
    ({ text }) => ecosystem.importedBy(text.replace(/\s+(\/\/|#).*|\s+$/, '')) !== undefined,
  );
  if (lines.length === 0) return [];
  const { plain, code, continued } = outlineOf();
  const former = new Set(file.before.lines.map((line) => ecosystem.importedBy(line)));
  const ownPackage =
    /^(?:package|namespace) ([\w.\\]+)/m.exec(file.after.text)?.[1]?.split(/[.\\]/).slice(0, 2).join('.') ?? '';
  return lines.flatMap(({ index }) => {
    const module = continued.has(index) ? undefined : ecosystem.importedBy(plain[index] ?? '');
    if (module === undefined || former.has(module)) return [];
    const isOwn = ownPackage.includes('.') && (module.startsWith(ownPackage) || ownPackage.startsWith(`${module}.`));
    // An import that may fail is of an optional package.
    const isOptional = code
      .slice(Math.max(0, index - 3), index + 1)
      .some((line) => /^\s*(try\b|begin$|if (\w+\.)?TYPE_CHECKING)/.test(line));
    return isOwn || isOptional ? [] : [{ file, ecosystem, index, module }];
  });
}

/** The nearest manifest, if there is one, and neither it nor another above the file provides the module. */
async function manifestLacking(head: Tree, { file, ecosystem, module }: Import): Promise<string | undefined> {
  const listAll = async (folders: string[]): ReturnType<Tree['list']> =>
    (await Promise.all(folders.map((folder) => head.list(folder)))).flat();
  const isLocal = ({ path }: { path: string }): boolean => squashed(stemOf(path)) === squashed(module);
  const above = await listAll(foldersAbove(file.path));
  const nearest = above
    .filter(({ path, type }) => type === 'file' && ecosystem.manifest.test(nameOf(path)))
    .map(({ path }) => path);
  if (nearest.length === 0 || (await anyProvides(head, nearest, ecosystem, module))) return undefined;
  const beside = await listAll(
    above.filter(({ path, type }) => type === 'folder' && SIDE_FOLDERS.test(nameOf(path))).map(({ path }) => path),
  );
  const lists = beside.map(({ path }) => path).filter((path) => nameOf(folderOf(path)) === 'requirements');
  if ([...above, ...beside].some(isLocal) || (await anyProvides(head, lists, ecosystem, module))) return undefined;
  return nearest[0];
}

async function anyProvides(head: Tree, paths: string[], ecosystem: Ecosystem, module: string): Promise<boolean> {
  const manifests = await Promise.all(
    paths.map(async (path) => readManifest(ecosystem, path, (await head.read(path)) ?? '')),
  );
  return manifests.some(
    // A manifest that cannot be read may declare anything.
    (manifest) =>
      manifest === undefined ||
      [manifest.name, ...manifest.dependencies.map(({ name }) => name)].some(
        (name) => name && ecosystem.provides(name, module),
      ),
  );
}

/** Whether the change itself brings a file, a module or a namespace of that name. */
function isNewInChange({ all }: Change, module: string): boolean {
  const declaration = new RegExp(
    `\\b(mod|module|namespace|package|as) ['"]?${module.replace(/\W/g, '.')}\\b|"name": "${module.replace(/\W/g, '.')}"`,
  );
  return all.some(
    ({ path, added }) =>
      `/${path}`.includes(`/${module}/`) || stemOf(path) === module || added.some(({ text }) => declaration.test(text)),
  );
}

/** What the base already imports or defines is provided somehow: by an alias, a workspace or another package. */
async function isKnown(base: Tree, file: CodeFile, ecosystem: Ecosystem, module: string): Promise<boolean> {
  const escaped = escapeRegExp(module);
  const definition = new RegExp(
    `^\\s*(pub\\S* )?(mod|namespace|package|declare module) ['"]?${escaped}\\b|^\\s*"(name": ")?${escaped}(/\\*)?"`,
  );
  const pathspecs = [
    ...file.language.extensions.map((extension) => `*.${extension}`),
    '*.ts',
    inFolder('*', 'package.json'),
    '*config*.json',
  ];
  const paths = await base.search([module], pathspecs);
  if (paths.some((path) => stemOf(path) === module || path.includes(`/${module}/`))) return true;
  const texts = await Promise.all(paths.slice(0, 200).map((path) => base.read(path)));
  return texts.some((text = '') =>
    text
      .split('\n')
      .some(
        (line) =>
          line.includes(module) &&
          line.length < 400 &&
          (ecosystem.importedBy(line.trimEnd()) === module || definition.test(line)),
      ),
  );
}
