import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  gitFields,
  runGit
} from "./chunk-RSYVZ3MF.js";

// src/git/objects.ts
async function readObjects(repository, tree, paths, wantedType) {
  const wanted = paths.filter((path) => !/[\r\n]/.test(path));
  if (wanted.length === 0) return [];
  const input = wanted.map((path) => `${tree}:${path}
`).join("");
  const { stdout } = await runGit(repository, ["cat-file", "--batch"], { input });
  const objects = [];
  let offset = 0;
  for (const path of wanted) {
    const headerEnd = stdout.indexOf("\n", offset);
    const [, id, type, size] = /^([\da-f]+) (\w+) (\d+)$/.exec(stdout.toString("utf8", offset, headerEnd)) ?? [];
    offset = headerEnd + 1;
    if (id === void 0) continue;
    const content = stdout.subarray(offset, offset + Number(size));
    if (type === wantedType) objects.push({ path, id, content });
    offset += content.length + 1;
  }
  return objects;
}
async function readFiles(repository, tree, paths) {
  return new Map((await readObjects(repository, tree, paths, "blob")).map(({ path, content }) => [path, content]));
}
async function readText(repository, tree, path) {
  return (await readFiles(repository, tree, [path])).get(path)?.toString();
}

// src/git/tree-reader.ts
var TYPES = {
  4e4: "folder",
  12e4: "symlink",
  16e4: "submodule"
};
function treeReader(repository, tree) {
  return {
    read: (paths) => readFiles(repository, tree, paths),
    list: (folders) => listFolders(repository, tree, folders),
    search: (strings, pathspecs) => searchFiles(repository, tree, strings, pathspecs)
  };
}
async function listFolders(repository, tree, folders) {
  const objects = await readObjects(repository, tree, [...new Set(folders)], "tree");
  return new Map(objects.map(({ path, id, content }) => [path, parseTree(content, path, id.length / 2)]));
}
function parseTree(content, folder, idBytes) {
  const entries = [];
  for (let offset = 0; offset < content.length; ) {
    const modeEnd = content.indexOf(32, offset);
    const nameEnd = content.indexOf(0, modeEnd);
    const name = content.toString("utf8", modeEnd + 1, nameEnd);
    const type = TYPES[Number(content.toString("latin1", offset, modeEnd))] ?? "file";
    offset = nameEnd + 1 + idBytes;
    const id = content.toString("hex", nameEnd + 1, offset);
    entries.push({ path: folder === "" ? name : `${folder}/${name}`, type, id });
  }
  return entries;
}
async function searchFiles(repository, tree, strings, pathspecs) {
  const patterns = strings.filter((text) => text !== "" && !/[\n\0]/.test(text));
  if (patterns.length === 0) return [];
  const args = ["grep", "-lzF", "--text", "--no-color", "--no-recurse-submodules", "-f", "-", tree, "--", ...pathspecs];
  const names = await gitFields(repository, args, { input: `${patterns.join("\n")}
`, allowExit: [1] });
  return names.map((name) => name.slice(tree.length + 1));
}

export {
  readFiles,
  readText,
  treeReader
};
