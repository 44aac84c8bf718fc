import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  ECOSYSTEMS,
  Projects,
  keysOf,
  parseToml,
  shallowFiles,
  stringsOf,
  toLine,
  valueAt
} from "./chunk-ORERG3TO.js";
import {
  isNamedAsTest
} from "./chunk-56O5VIGJ.js";

// src/workspace/detect/python-roots.ts
import { posix } from "node:path";
var MANIFEST = /(^|\/)(pyproject\.toml|setup\.py|setup\.cfg)$/;
function rootsInPyproject(text) {
  const tool = valueAt(parseToml(text), "tool");
  const at = (...keys) => stringsOf(valueAt(tool, ...keys));
  const packageDirs = valueAt(tool, "setuptools", "package-dir");
  return [
    ...keysOf(packageDirs).flatMap(
      (name) => stringsOf(valueAt(packageDirs, name)).map((folder) => name === "" ? folder : posix.dirname(folder))
    ),
    ...at("setuptools", "packages", "find", "where"),
    ...[valueAt(tool, "poetry", "packages")].flat().flatMap((entry) => stringsOf(valueAt(entry, "from"))),
    ...at("hatch", "build", "targets", "wheel", "packages").map((folder) => posix.dirname(folder)),
    ...at("pdm", "build", "package-dir"),
    ...at("maturin", "python-source"),
    ...at("uv", "build-backend", "module-root")
  ];
}
function configuredRoots(path, text) {
  if (path.endsWith(".toml")) return rootsInPyproject(text);
  const pattern = path.endsWith(".cfg") ? /^package_dir\s*=\s*=[ \t]*(\S+)/m : /package_dir\s*=\s*\{\s*(?:''|"")\s*:\s*['"]([^'"]+)/;
  return stringsOf(pattern.exec(text)?.[1]);
}
async function findPythonRoots(tree) {
  const files = await shallowFiles(tree, 5);
  const sources = files.filter((path) => path.endsWith(".py") && !MANIFEST.test(path));
  if (sources.length === 0) return [];
  const manifests = await tree.read(files.filter((path) => MANIFEST.test(path) && !isNamedAsTest(path)));
  const holdsSources = (folder) => sources.some((path) => folder === "." || path.startsWith(`${folder}/`));
  const roots = [.../* @__PURE__ */ new Set([".", ...[...manifests.keys()].map((path) => posix.dirname(path))])].flatMap((project) => {
    const own = [...manifests].filter(([path]) => posix.dirname(path) === project);
    const configured = own.flatMap(([path, content]) => configuredRoots(path, content.toString()));
    if (configured.length > 0) return configured.map((folder) => posix.join(project, folder, "."));
    const src = posix.join(project, "src");
    if (holdsSources(src) && !sources.includes(`${src}/__init__.py`)) return [src];
    return own.length > 0 ? [project] : [];
  });
  return [...new Set(roots)].filter((root) => !root.includes(":") && holdsSources(root));
}

// src/workspace/detect.ts
async function detectProject(tree, env) {
  const [main] = (await new Projects(tree, await shallowFiles(tree, 6), env).choose([], "")).chosen;
  const pythonRoots = await findPythonRoots(tree);
  if (main === void 0) return { pythonRoots };
  const { folder, commands } = main;
  const there = (line) => line && toLine([{ line, folder }]);
  return { ...commands, setup: there(commands.setup), test: there(commands.test), pythonRoots };
}
function isDependencyFile(path) {
  return ECOSYSTEMS.some(({ dependencyFiles }) => dependencyFiles.test(path));
}

export {
  findPythonRoots,
  detectProject,
  isDependencyFile
};
