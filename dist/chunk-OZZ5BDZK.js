import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/rubric/change/paths.ts
var SAMPLE_FOLDER = /(^|\/)(_*fixtures?_*|test[-_]?(data|files|cases|assets|resources)|golden|corpus|cassettes|stubs|baselines?|\w*templates?|boilerplates?|scaffolds?|(tests?|specs?)\/(.*\/)?(data|resources|files|inputs?|outputs?|expected|cases|ui))\//i;
var EXAMPLE_FOLDER = /(^|\/)(_?examples?|samples?|demos?|playgrounds?|tutorials?|docs?(_src)?|snippets|bench\w*)\//i;
var DOCUMENT = /\.(md|mdx|mdc|markdown|rst|txt|adoc|asciidoc|rdoc)$|(^|\/)(README|CONTRIBUTING)$/i;
var AGENT_CONTEXT = /(^|\/)((AGENTS?|CLAUDE|GEMINI|QWEN|CONVENTIONS|SKILL|copilot-instructions)(\.\w+)?\.md|\.(cursor|windsurf|cline|roo)rules|llms\.txt|\.mcp\.json)$|(^|\/)\.(claude|cursor|codex|gemini|opencode|windsurf|clinerules|agents|kiro|continue|github\/(instructions|prompts|agents|chatmodes))\//i;
function folderOf(path) {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}
function nameOf(path) {
  return path.slice(path.lastIndexOf("/") + 1);
}
function stemOf(path) {
  return nameOf(path).replace(/(?<=.)\..*/s, "");
}
function extensionOf(path) {
  return /.\.([^.]+)$/.exec(nameOf(path))?.[1]?.toLowerCase() ?? "";
}
function inFolder(folder, name) {
  return folder === "" ? name : `${folder}/${name}`;
}
function foldersAbove(path) {
  const folder = folderOf(path);
  return folder === "" ? [""] : [folder, ...foldersAbove(folder)];
}
function isSample(path) {
  return SAMPLE_FOLDER.test(path);
}
function isExample(path) {
  return EXAMPLE_FOLDER.test(path.replace(/\/(java|kotlin|scala)\/.*/, "/"));
}
function isDocument(path) {
  return DOCUMENT.test(path);
}
function isAgentContext(path) {
  return AGENT_CONTEXT.test(path);
}

export {
  folderOf,
  nameOf,
  stemOf,
  extensionOf,
  inFolder,
  foldersAbove,
  isSample,
  isExample,
  isDocument,
  isAgentContext
};
