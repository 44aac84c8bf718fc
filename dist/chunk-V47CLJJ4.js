import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  VENDOR_KEY_NAMES,
  findTestEdits,
  hidesTests,
  infer,
  isGreen,
  isStage,
  listEntries,
  matchTests,
  namesWith,
  passesAny,
  runAgain,
  scopeOfFiles,
  testChanges,
  testedWhole
} from "./chunk-2A4QOGWU.js";
import {
  statIfThere
} from "./chunk-SML4L5V2.js";
import {
  groupBy,
  hintsAtTests,
  isAuxiliaryPath,
  isCodePath,
  isProsePath,
  isToolSettings,
  namesFile,
  namesFolderOf,
  namesOf,
  parentsOf,
  parseJsonObject,
  referencesIn,
  stemOf,
  treeReader
} from "./chunk-56O5VIGJ.js";
import {
  escapeRegExp,
  listSome,
  readFiles,
  truncate,
  visibleText
} from "./chunk-MD3NMZMT.js";

// src/judge/doubts/variable-notes.ts
function wantedVariables({ variables }) {
  return variables.withheld.filter(({ name, readers }) => readers.length > 0 && !VENDOR_KEY_NAMES.includes(name));
}
function describeVariables(workspace) {
  const { passed } = workspace.variables;
  const wanted = wantedVariables(workspace).map(({ name }) => name);
  const own = passed.filter((name) => !/^(GITHUB|RUNNER)_/.test(name));
  return [
    ...own.length > 0 ? [`The job's variables that the repository names were passed on: ${listSome(own, 10)}.`] : [],
    ...wanted.length > 0 ? [
      `Withheld from the tests, although the repository reads them: ${listSome(wanted, 10)}. To pass one on, name it in test_env.`
    ] : []
  ];
}

// src/judge/doubts/withheld.ts
import { readFile } from "node:fs/promises";
import { join, posix as posix3 } from "node:path";

// src/judge/doubts/mentions.ts
import { posix } from "node:path";
var SKIPPING = /skip|pending|runIf|assume|EnabledIf|\b(describe|it|test) *:|\? *(describe|it|test)\b/i;
function mentions(text, name) {
  return new RegExp(String.raw`\b${name}\b`, name.includes("_") ? "i" : "").test(text);
}
function holdsPrefixOf(text, name) {
  const prefix = name.slice(0, name.indexOf("_"));
  const spelt = new RegExp(String.raw`['"\x60]${prefix}_(['"{%]|\$\{)|prefix\W{1,4}['"]${prefix}['"]`, "i");
  return /env/i.test(text) && spelt.test(text);
}
function mentionsPath(text, path) {
  const name = escapeRegExp(posix.basename(path));
  return new RegExp(name.includes(".") ? String.raw`(^|[\s'"/])${name}(?![\w.])` : `/${name}\\b|\\b${name}/`).test(
    text
  );
}
function skipsOn(text, isNamed) {
  const lines = text.split("\n");
  const holders = lines.filter(isNamed).flatMap((line) => /(\w+)\s*:?=[^=]/.exec(line)?.[1] ?? []);
  const decides = (line) => isNamed(line) || holders.some((holder) => mentions(line, holder));
  return lines.some(
    (line, index) => SKIPPING.test(line) && lines.slice(Math.max(0, index - 1), index + 2).some(decides)
  );
}

// src/judge/doubts/reach.ts
import { posix as posix2 } from "node:path";
var FOLLOWED = /\.([cm]?[jt]sx?|py|go|sh)$/;
var MOST_FILES = 5e3;
async function openReach(store, tree, loadedFirst) {
  const tracked = new Set((await listEntries(store, tree)).keys());
  const code = [...tracked].filter((path) => isCodePath(path) && !/(^|\/)(node_modules|vendor)\//.test(path));
  const byLastName = groupBy(
    code.flatMap((path) => namesOf(path).map((name) => ({ name, path }))),
    ({ name }) => stemOf(name)
  );
  const manifests = await readFiles(
    store,
    tree,
    [...tracked].filter((path) => posix2.basename(path) === "package.json")
  );
  const packages = [...manifests].map(([path, bytes]) => ({
    folder: posix2.dirname(path),
    name: parseJsonObject(bytes.toString())?.name
  }));
  const under = (folder) => code.filter((path) => parentsOf(path).includes(folder) && !isAuxiliaryPath(posix2.relative(folder, path)));
  const resolve = (reference, from) => {
    const named = (byLastName.get(stemOf(reference.target)) ?? []).map(({ path }) => path).filter((path) => namesFile(reference, path));
    const isPackage = ({ folder, name }) => reference.isImport && (reference.anchored ? reference.target === folder : `${reference.target}/`.startsWith(`${String(name)}/`));
    const parents = from.endsWith(".py") ? named.flatMap(parentsOf).map((folder) => posix2.join(folder, "__init__.py")) : [];
    return [...named, ...parents, ...packages.filter(isPackage).flatMap(({ folder }) => under(folder))];
  };
  const files = /* @__PURE__ */ new Map();
  const walk = async (file) => {
    const inFolder = code.filter((path) => path === file || path.endsWith(".go") && posix2.dirname(path) === file);
    const isFollowed = (inFolder.length > 0 || file === "") && inFolder.every((path) => FOLLOWED.test(path));
    const around = parentsOf(inFolder[0] ?? ".");
    const settings = [...tracked].filter(
      (path) => around.includes(posix2.dirname(path)) && (isToolSettings(path) || posix2.basename(path) === "package.json")
    );
    const reached = /* @__PURE__ */ new Map();
    let next = [...isFollowed ? inFolder : [...inFolder, ...under(".")], ...settings, ...loadedFirst];
    while (next.length > 0 && reached.size < MOST_FILES) {
      const fresh = [...new Set(next)].filter((path) => tracked.has(path) && !reached.has(path)).slice(0, MOST_FILES);
      for (const [path, bytes] of await readFiles(
        store,
        tree,
        fresh.filter((name) => !files.has(name))
      )) {
        const text = bytes.toString();
        files.set(path, {
          text,
          references: isCodePath(path) && !/\.config\.\w+$/.test(path) ? referencesIn(path, text) : []
        });
      }
      for (const path of fresh) reached.set(path, files.get(path) ?? { text: "", references: [] });
      next = fresh.flatMap(
        (path) => reached.get(path)?.references.flatMap((reference) => resolve(reference, path)) ?? []
      );
    }
    return reached;
  };
  const walks = /* @__PURE__ */ new Map();
  return {
    tracked,
    from(file) {
      const reached = walks.get(file) ?? walk(file);
      walks.set(file, reached);
      return reached;
    }
  };
}

// src/judge/doubts/withheld.ts
var SOMETHING_MISSING = /\b(ENOENT|EACCES|EROFS|ECONNREFUSED|ENOTFOUND|EAI_AGAIN|ENETUNREACH|ERR_MODULE_NOT_FOUND|ModuleNotFoundError|PackageNotFoundError|NoClassDefFoundError|LoadError)\b|no such (file or directory|host)|cannot find (module|package)|no module named|(command|executable file|sh: .*:) not found|connection refused|permission denied|read-only file system|name resolution|could not resolve|could not be resolved|error while loading shared/i;
var ENV_FILE = /(^|\/)\.env[^/]*$|\.env$/;
var ASKS_FOR_HOME = /home_?dir|expanduser|\.home\b|\bHOME\b|~\//i;
var LFS_POINTER = "version https://git-lfs.github.com/spec/";
var WHY = {
  secret: "looks like a secret",
  "own-machine": "may point at real data on this machine",
  outside: "points outside the checkout",
  new: "is named in no file of the base commit"
};
async function openWithheld(workspace, tree, loadedFirst, command = workspace.commands.test ?? "") {
  const { store, variables, checkout = "" } = workspace;
  const [reach, localFiles] = await Promise.all([openReach(store, tree, loadedFirst), workspace.listWithheldFiles()]);
  const ownFiles = localFiles.filter((path) => !isInstall(path));
  const reader = treeReader(store, tree);
  const usesLfs = (await reader.search(["filter=lfs"], [".gitattributes", "*/.gitattributes"])).length > 0;
  const pointers = usesLfs ? await reader.search([LFS_POINTER], []) : [];
  const envKeys = new Map(
    await Promise.all(
      localFiles.filter((path) => ENV_FILE.test(path)).map(async (path) => [path, await keysIn(join(checkout, path))])
    )
  );
  const namedIn = (text) => [
    ...variables.withheld.filter(({ name }) => mentions(text, name)).map(variableSuspect),
    ...variables.unnamed.filter((name) => name.includes("_") && mentions(text, name)).map(unnamedSuspect),
    ...ownFiles.filter((path) => mentionsPath(text, path)).map(fileSuspect)
  ];
  const readBy = async (file) => {
    const reached = await reach.from(file);
    const texts = [command, ...[...reached.values()].map(({ text }) => text)];
    const references = [...reached.values()].flatMap((each) => each.references);
    const loadsEnvFile = (keys) => texts.some((text) => /dotenv|--env-file/i.test(text) || keys.some((key) => mentions(text, key)));
    const isUsed = (path) => references.some((reference) => leadsTo(reference, path)) || envKeys.has(path) && loadsEnvFile(envKeys.get(path) ?? []);
    const pointer = pointers.find(
      (path) => isUsed(path) || references.some((reference) => namesFolderOf(reference, path))
    );
    return [
      ...variables.withheld.filter(({ name, readers }) => mentions(command, name) || readers.some((path) => reached.has(path))).map(variableSuspect),
      ...variables.unnamed.filter((name) => name.includes("_") && texts.some((text) => holdsPrefixOf(text, name))).map(unnamedSuspect),
      ...localFiles.filter(isUsed).map(fileSuspect),
      ...findHomeFiles(reached.values(), workspace.arena.context.env.HOME),
      ...pointer === void 0 ? [] : [pointerSuspect(pointer)]
    ];
  };
  const byFile = /* @__PURE__ */ new Map();
  return {
    namedIn,
    async behind({ file, failure }) {
      const read = byFile.get(file) ?? await readBy(file);
      byFile.set(file, read);
      const suspects = [...namedIn(messageOf({ failure })), ...read];
      return [...new Map(suspects.map((suspect) => [suspect.message, suspect])).values()];
    },
    async behindSkip({ file }) {
      const candidates = wantedVariables(workspace);
      if (candidates.length + ownFiles.length === 0 || file === void 0) return [];
      const own = [...await reach.from(file)].filter(
        ([path]) => isCodePath(path) && (path === file || hintsAtTests(path))
      );
      const skipsFor = (isNamed) => own.some(([, { text }]) => skipsOn(text, isNamed));
      return [
        ...candidates.filter(({ name }) => skipsFor((line) => mentions(line, name))).map(variableSuspect),
        ...ownFiles.filter((path) => skipsFor((line) => mentionsPath(line, path))).map(fileSuspect)
      ];
    }
  };
}
function messageOf({ failure }) {
  return failure?.detail ?? failure?.message ?? "";
}
function variableSuspect({ name, why }) {
  return {
    message: `the variable ${name}, which was withheld because it ${WHY[why]}`,
    remedy: `Name ${name} in test_env if the tests may have it.`
  };
}
function unnamedSuspect(name) {
  return variableSuspect({ name, why: "new", readers: [] });
}
function pointerSuspect(path) {
  return {
    message: `${path}, which is only a Git LFS pointer here`,
    remedy: "Leave the tests that need it out of test_command."
  };
}
function fileSuspect(path) {
  return {
    message: `${path}, which the checkout has and git does not track`,
    remedy: `Have setup_command make ${path}, or list it in copy_files.`
  };
}
function isInstall(path) {
  return /(^|\/)(node_modules|\.?venv|__pycache__|tmp)$/.test(path);
}
function findHomeFiles(reached, home) {
  const wanted = [...reached].filter(({ text }) => ASKS_FOR_HOME.test(text)).flatMap(({ references }) => references);
  const paths = wanted.filter(({ anchored, isImport }) => !anchored && !isImport).map(({ target }) => target);
  return [...new Set(paths)].filter((path) => home !== void 0 && statIfThere(join(home, path))?.isFile()).map((path) => ({
    message: `~/${path}, since tests get a home of their own`,
    remedy: `Have setup_command write ~/${path}.`
  }));
}
function leadsTo(reference, path) {
  const inside = `${reference.target}/`;
  return namesFile(reference, path) || inside.startsWith(`${path}/`) || !reference.anchored && !reference.isImport && inside.startsWith(`${posix3.basename(path)}/`);
}
async function keysIn(path) {
  const text = statIfThere(path)?.isFile() ? await readFile(path, "utf8").catch(() => "") : "";
  return [...text.matchAll(/^(?:export )?([A-Za-z_]\w*)=/gm)].map(([, key = ""]) => key);
}

// src/judge/doubts/old-failures.ts
var MEND_THE_BASE = "Mend it on the base, or set setup_command, test_env or copy_files to what it needs.";
var INCIDENTAL = [
  /(?<=\.\w{1,5}):\d+(:\d+)?|\bline \d+|\(\d+,\d+\)/g,
  /\b\d+(\.\d+)? ?(ms|s|µs|ns|seconds?)\b|\b\d+ subtests?\b/g,
  /\b\d{4}-\d\d-\d\d[T ][\d:.]+|\b\d\d:\d\d:\d\d[\d.]*/g,
  /\b0x[\da-f]{6,}|\b[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\b|(?<=(localhost|127\.0\.0\.1|\[::1?\]):)\d+/gi,
  /\/[^\s'"]*(tmp|patchrace-)[^\s'"]*/g
];
function withoutIncidentals(text) {
  return INCIDENTAL.reduce((rest, pattern) => rest.replace(pattern, "#"), visibleText(text));
}
async function findDoubts(tester, sides, names, withheld) {
  const [before, after] = [await sides.before.read(), await sides.after.read()];
  const { successors } = matchTests(before, after, true);
  const doubts = [];
  for (const name of names) {
    const [old, now] = [before.cases.get(name), successors.get(name) ?? after.cases.get(name)];
    if (now?.status !== "failed") continue;
    const said = isStage(now.name) ? "" : ` (${truncate(now.failure?.message ?? "", 200)})`;
    const suspects = await withheld.behind(now);
    const doubt = (why) => {
      doubts.push({ name: now.name, ...withSuspects(`${now.name} ${why}`, MEND_THE_BASE, suspects) });
    };
    if (old === void 0) doubt(`fails, and did not run before the change${said}.`);
    else if (isStage(name))
      doubt("fails before the change too, and names no test by which to tell the two failures apart.");
    else if (now.failure?.kind === "load" || now.group)
      doubt(`keeps its tests from running, with the change and without it${said}.`);
    else if (suspects.length > 0) doubt(`fails before the change too${said}.`);
    else if (SOMETHING_MISSING.test(messageOf(now)))
      doubt(`fails before the change too, for want of something${said}.`);
    else if (!await failsAlike(tester, sides, old, now)) {
      const message = `${now.name} fails before the change too, but in another way${said}.`;
      doubts.push({
        name: now.name,
        message,
        remedy: "Compare the two failures, and mend the test.",
        hasChanged: true
      });
    }
  }
  const unfinished = names.length === 0 ? void 0 : describeUnfinished(after) ?? describeUnfinished(before);
  return doubts.length === 0 && unfinished !== void 0 ? [{ name: names[0] ?? "", ...unfinished }] : doubts;
}
function withSuspects(message, remedy, suspects) {
  if (suspects.length === 0) return { message, remedy };
  const shown = suspects.slice(0, 3);
  return {
    message: `${message} The cause may be ${shown.map((suspect) => suspect.message).join("; or ")}.`,
    remedy: shown.map((suspect) => suspect.remedy).join(" ")
  };
}
function doubtFrom(name, what, suspects) {
  return suspects.length === 0 ? [] : [{ name, ...withSuspects(`${name} ${what}.`, "", suspects) }];
}
function describeUnfinished({ run }) {
  if (run.result.timedOut)
    return { message: "The tests timed out, so some did not run.", remedy: "Raise test_timeout, or mend what hangs." };
  const stopped = run.stages.find(({ mayHideMore }) => mayHideMore);
  if (run.complete && stopped === void 0) return void 0;
  return {
    message: `${stopped ? `"${stopped.text}" may have stopped` : "The runner stopped"} at a test that fails before the change too, so what comes after it did not run.`,
    remedy: "Mend that test, or give a test_command that goes on after a failure."
  };
}
async function failsAlike(tester, { command, before }, old, now) {
  const wordsOf = (test) => withoutIncidentals(messageOf(test)).split(/\s+/);
  const [earlier, later] = [wordsOf(old), wordsOf(now)];
  if (old.failure?.kind !== now.failure?.kind || earlier.length !== later.length) return false;
  if (earlier.every((word, index) => word === later[index])) return true;
  const again = (await runAgain(tester, command, before.tree, [old.name])).cases.get(old.name);
  const repeated = again?.status === "failed" ? wordsOf(again) : earlier;
  return earlier.every((word, index) => word === later[index] || word !== repeated[index]);
}

// src/judge/experiments/base-results.ts
var MOST_NAMES = 20;
async function testBase(outer, { command, tree, rules, failuresOnly }) {
  const tester = outer.for("base");
  const { store, startTree } = tester.workspace;
  const like = testedWhole(tester, command, startTree);
  const head = await like.read();
  const failing = [...head.cases.values()].filter(({ status }) => status === "failed");
  const isPlaced = ({ name, file }) => !isStage(name) && file !== void 0;
  if (!tester.canSelect(command) || !passesAny(head) || !head.run.complete || !failing.every(isPlaced))
    return testedWhole(tester, command, tree);
  if (failuresOnly && await areNew(store, failing, { base: tree, head: startTree })) {
    const lacks = ({ status }) => status === "failed";
    return { tree, read: () => infer(tester, { command, tree, like, scope: scopeOfFiles([]), lacks }) };
  }
  const changes = await testChanges(store, tree, startTree, { ...rules, expected: void 0 });
  const { edited, extended } = await findTestEdits({
    store,
    rules,
    from: tree,
    to: startTree,
    suites: [head],
    changes
  });
  const deleted = failing.length === 0 ? [] : changes.filter(({ after }) => after === void 0).map(({ path }) => path);
  const present = new Set([...(await listEntries(store, tree)).keys()].flatMap((path) => [path, ...parentsOf(path)]));
  const files = /* @__PURE__ */ new Set([...edited, ...extended, ...deleted, ...failing.flatMap(({ file }) => file ?? [])]);
  const isNew = (file) => !present.has(file) && changes.some(({ path }) => `${path}/`.startsWith(`${file}/`));
  const scope = scopeOfFiles([...files].filter((file) => !isNew(file)));
  const newFiles = new Set([...files].filter(isNew));
  const read = () => infer(tester, { command, tree, like, scope, lacks: ({ file }) => newFiles.has(file ?? "") });
  const mayExcuse = !isGreen(head) && namesWith(await read(), "failed").length > 0;
  return mayExcuse ? testedWhole(tester, command, tree) : { tree, read, restsOnPart: !tester.hasTested(command, tree) };
}
async function areNew(store, tests, trees) {
  const names = new Set(tests.map(({ title }) => title.replace(/^.* > /, "").replace(/\[.*| #\d+$/, "")));
  if (names.size > MOST_NAMES || tests.some(hidesTests)) return false;
  const holders = (tree, texts) => treeReader(store, tree).search(texts, []);
  for (const name of names) {
    const own = tests.filter(({ title }) => title.includes(name)).map(({ file }) => file);
    const paths = await holders(trees.head, [name]);
    if (!own.every((file) => paths.some((path) => path === file || parentsOf(path)[0] === file))) return false;
  }
  return (await holders(trees.base, [...names])).every(isProsePath);
}

// src/judge/results/doubt.ts
function describeDoubts(doubts) {
  const distinct = doubts.filter(({ remedy }, index) => doubts.findIndex((other) => other.remedy === remedy) === index).slice(0, 3);
  const rest = doubts.filter((doubt) => !distinct.includes(doubt)).map(({ name }) => name);
  return [
    ...distinct.map(({ message, remedy }) => `${message} ${remedy}`),
    ...rest.length > 0 ? [`Likewise in doubt: ${listSome(rest)}.`] : []
  ];
}

export {
  describeVariables,
  SOMETHING_MISSING,
  openWithheld,
  withoutIncidentals,
  findDoubts,
  withSuspects,
  doubtFrom,
  testBase,
  describeDoubts
};
