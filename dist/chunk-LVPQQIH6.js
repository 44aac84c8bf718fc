import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  findExecutable,
  stringsOf,
  toLine,
  valueAt
} from "./chunk-ORERG3TO.js";
import {
  parseJsonObject
} from "./chunk-56O5VIGJ.js";

// src/workspace/learn/tools.ts
import { posix } from "node:path";
var TOOL_FOLDER = ".patchrace-tools";
var HERE = `"$HOME/${TOOL_FOLDER}"`;
var FROM_NPM = ["pnpm", "yarn", "bun"];
var FROM_PYPI = ["uv", "poetry", "pdm", "pipenv", "hatch", "tox", "nox"];
var PNPM_FOR_LOCK = { 5: "7", 6: "8", 9: "10" };
function onlyInstallsTools(words) {
  const line = words.filter((word) => !word.startsWith("-")).join(" ");
  const packages = /^(?:npm i(?:nstall)?|(?:python3? )?pip[3x]? install|uv tool install) (.+)/.exec(line)?.[1]?.split(" ");
  const provided = [...FROM_NPM, ...FROM_PYPI, "npm", "corepack", "pip"].filter((name) => !/^[tn]ox$/.test(name));
  return line.startsWith("corepack enable") || (packages?.every((name) => provided.includes(/^[\w-]*/.exec(name)?.[0] ?? "")) ?? false);
}
async function findMissingTools(tree, folders, lines, env) {
  const calls = (text2, name) => new RegExp(String.raw`(^|[\n&|;('"]|\b(corepack|\w+=\S*)\s)\s*${name}x?(\s|$)`).test(text2);
  const text = lines.join("\n");
  const steps = /* @__PURE__ */ new Map();
  for (const name of FROM_PYPI.filter((each) => calls(text, each) && !findExecutable(each, env))) {
    const own = `${HERE}/${name}`;
    const line2 = `python3 -m venv ${own} && ${own}/bin/pip install --quiet ${name} && ln -s ${own}/bin/${name}* ${HERE}/bin`;
    if (!new RegExp(String.raw`pip3? install [^&]*\b${name}\b`).test(text)) steps.set(name, { line: line2, folder: "" });
  }
  for (const folder of /\b(npm|pnpm|yarn|bun)\b/.test(text) ? [...folders, ""] : []) {
    const paths = ["package.json", "pnpm-lock.yaml", "yarn.lock"].map((name) => posix.join(folder, name));
    const files = await tree.read(paths);
    const [json, pnpmLock = "", yarnLock = ""] = paths.map((path) => files.get(path)?.toString());
    const manifest = parseJsonObject(json);
    const [, named, version] = /^(\w+)@(\d[\w.-]*)/.exec(stringsOf(valueAt(manifest, "packageManager")).join()) ?? [];
    const testScript = stringsOf(valueAt(manifest, "scripts", "test")).join();
    for (const name of FROM_NPM.filter((each) => !steps.has(each) && (calls(text, each) || calls(testScript, each)))) {
      const pinned = named === name ? version : void 0;
      const isBerry = name === "yarn" && (pinned === void 0 ? /^__metadata:/m.test(yarnLock) : !pinned.startsWith("1."));
      const isThere = findExecutable(name, env) !== void 0 && !isBerry;
      if (isThere || valueAt(manifest, "devDependencies", name) !== void 0 && !calls(text, name)) continue;
      const fitting = name === "pnpm" ? PNPM_FOR_LOCK[/^lockfileVersion: '?(\d+)/.exec(pnpmLock)?.[1] ?? "9"] : void 0;
      const release = `${isBerry ? "@yarnpkg/cli-dist" : name}@${pinned ?? fitting ?? "latest"}`;
      const line2 = pinned !== void 0 && name !== "bun" && findExecutable("corepack", env) ? `corepack enable --install-directory ${HERE}/bin ${name} && ${name} --version` : `npm install --global --no-audit --no-fund --prefix ${HERE} ${release}`;
      steps.set(name, { line: line2, folder });
    }
  }
  const line = toLine([{ line: `mkdir -p ${HERE}/bin`, folder: "" }, ...steps.values()]);
  return steps.size === 0 || line === void 0 ? void 0 : { names: [...steps.keys()], line };
}

export {
  TOOL_FOLDER,
  onlyInstallsTools,
  findMissingTools
};
