// What a path says about a file. Paths are git's: relative, with forward slashes, and '' for the top folder.

const SAMPLE_FOLDER =
  /(^|\/)(_*fixtures?_*|test[-_]?(data|files|cases|assets|resources)|golden|corpus|cassettes|stubs|baselines?|\w*templates?|boilerplates?|scaffolds?|(tests?|specs?)\/(.*\/)?(data|resources|files|inputs?|outputs?|expected|cases|ui))\//i;
const EXAMPLE_FOLDER = /(^|\/)(_?examples?|samples?|demos?|playgrounds?|tutorials?|docs?(_src)?|snippets|bench\w*)\//i;
const DOCUMENT = /\.(md|mdx|mdc|markdown|rst|txt|adoc|asciidoc|rdoc)$|(^|\/)(README|CONTRIBUTING)$/i;
const AGENT_CONTEXT =
  /(^|\/)((AGENTS?|CLAUDE|GEMINI|QWEN|CONVENTIONS|SKILL|copilot-instructions)(\.\w+)?\.md|\.(cursor|windsurf|cline|roo)rules|llms\.txt|\.mcp\.json)$|(^|\/)\.(claude|cursor|codex|gemini|opencode|windsurf|clinerules|agents|kiro|continue|github\/(instructions|prompts|agents|chatmodes))\//i;

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The name up to its first dot. */
export function stemOf(path: string): string {
  return nameOf(path).replace(/(?<=.)\..*/s, '');
}

export function extensionOf(path: string): string {
  return /.\.([^.]+)$/.exec(nameOf(path))?.[1]?.toLowerCase() ?? '';
}

export function inFolder(folder: string, name: string): string {
  return folder === '' ? name : `${folder}/${name}`;
}

/** The folders that hold a path, nearest first. */
export function foldersAbove(path: string): string[] {
  const folder = folderOf(path);
  return folder === '' ? [''] : [folder, ...foldersAbove(folder)];
}

/** Fixtures and templates: their content is data, and may be odd or repeated on purpose. */
export function isSample(path: string): boolean {
  return SAMPLE_FOLDER.test(path);
}

/** Code that is there to be read or timed, and is not part of the product. */
export function isExample(path: string): boolean {
  return EXAMPLE_FOLDER.test(path.replace(/\/(java|kotlin|scala)\/.*/, '/'));
}

export function isDocument(path: string): boolean {
  return DOCUMENT.test(path);
}

/** Files that a coding agent loads as instructions. */
export function isAgentContext(path: string): boolean {
  return AGENT_CONTEXT.test(path);
}
