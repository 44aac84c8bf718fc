import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/support/assets.ts
import { fileURLToPath } from "node:url";
var bundledVersion = true ? "1.0.0" : void 0;
var VERSION = bundledVersion ?? "0.0.0-source";
function locate(inBundle, inSource) {
  return fileURLToPath(new URL(bundledVersion === void 0 ? `../../${inSource}` : inBundle, import.meta.url));
}
function assetPath(path) {
  return locate(`assets/${path}`, `assets/${path}`);
}
function grammarPath(grammar) {
  return locate(`grammars/${grammar}.wasm`, `node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter-${grammar}.wasm`);
}
function parserRuntimePath() {
  return locate("grammars/runtime.wasm", "node_modules/web-tree-sitter/web-tree-sitter.wasm");
}
function builtinTasksPath() {
  return locate("../tasks", "tasks");
}

export {
  VERSION,
  assetPath,
  grammarPath,
  parserRuntimePath,
  builtinTasksPath
};
