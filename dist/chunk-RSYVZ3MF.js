import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  PatchraceError,
  errorCode
} from "./chunk-2N3633NG.js";

// src/git/run.ts
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
var NULL_DEVICE = "/dev/null";
var INHERITED = ["HOME", "PATH", "Path", "SystemRoot", "TMPDIR", "TEMP", "TMP", "GIT_EXEC_PATH", "DEVELOPER_DIR"];
var NEUTRAL_CONFIG = Object.entries({
  "safe.directory": "*",
  "core.hooksPath": NULL_DEVICE,
  "core.fsmonitor": "false",
  "core.autocrlf": "false",
  "core.quotePath": "false",
  "color.ui": "false",
  "commit.gpgSign": "false",
  "log.showSignature": "false",
  "i18n.logOutputEncoding": "UTF-8",
  "gc.auto": "0",
  "user.name": "patchrace",
  "user.email": "patchrace@users.noreply.github.com"
}).flatMap(([key, value]) => ["-c", `${key}=${value}`]);
function runGit(repository, args, options = {}) {
  const { input, allowExit = [], maxBytes = Infinity } = options;
  return new Promise((resolve, reject) => {
    const child = spawn("git", [...NEUTRAL_CONFIG, ...args], {
      cwd: repository.directory,
      env: { ...gitEnvironment(repository), ...options.env },
      signal: repository.signal
    });
    const chunks = [];
    let size = 0;
    let stderr = "";
    child.stdout.on("data", (chunk) => {
      size += chunk.length;
      if (size > maxBytes) child.kill();
      else chunks.push(chunk);
    });
    child.stderr.on("data", (chunk) => stderr = (stderr + chunk.toString()).slice(-2e3));
    child.stdin.on("error", () => void 0).end(input);
    child.on("error", (error) => reject(errorCode(error) === "ENOENT" ? startFailure(repository) : error));
    child.on("close", (code) => {
      const result = { exitCode: code ?? -1, stdout: Buffer.concat(chunks), truncated: size > maxBytes };
      if (code === 0 || result.truncated || allowExit.includes(result.exitCode)) resolve(result);
      else reject(commandFailure(args, stderr));
    });
  });
}
async function git(repository, args, options) {
  return (await runGit(repository, args, options)).stdout.toString().replace(/\n$/, "");
}
async function gitFields(repository, args, options) {
  return (await runGit(repository, args, options)).stdout.toString().split("\0").slice(0, -1);
}
function gitEnvironment({ env, gitEnv }) {
  return {
    ...Object.fromEntries(INHERITED.map((name) => [name, env[name]])),
    LC_ALL: "C",
    XDG_CONFIG_HOME: NULL_DEVICE,
    GIT_CONFIG_GLOBAL: NULL_DEVICE,
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_ATTR_NOSYSTEM: "1",
    GIT_TERMINAL_PROMPT: "0",
    GIT_OPTIONAL_LOCKS: "0",
    GIT_NO_REPLACE_OBJECTS: "1",
    ...gitEnv
  };
}
function startFailure({ directory }) {
  return existsSync(directory) ? new PatchraceError("git was not found on PATH.", "Install git 2.31 or later.") : new PatchraceError(`The folder ${directory} does not exist.`, "Check the path.");
}
function commandFailure(args, stderr) {
  const remedy = /no space left|out of diskspace/i.test(stderr) ? "The disk is full: free some space, or point TMPDIR at a larger disk." : "Check that the repository is whole and holds the commits named.";
  const command = args.find((word, index) => word !== "-c" && args[index - 1] !== "-c") ?? "";
  return new PatchraceError(`git ${command} failed: ${stderr.trim() || "it printed no reason"}.`, remedy);
}

export {
  runGit,
  git,
  gitFields
};
