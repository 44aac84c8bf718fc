import { fileURLToPath } from 'node:url';

// Set by the bundler, whose output is flat: every chunk sits directly in dist/.
declare const BUNDLED_VERSION: string | undefined;
const bundledVersion = typeof BUNDLED_VERSION === 'string' ? BUNDLED_VERSION : undefined;

export const VERSION: string = bundledVersion ?? '0.0.0-source';

export const GRAMMARS = [
  'typescript',
  'tsx',
  'javascript',
  'python',
  'go',
  'rust',
  'java',
  'c-sharp',
  'ruby',
  'php',
  'bash',
] as const;
export type Grammar = (typeof GRAMMARS)[number];

function locate(inBundle: string, inSource: string): string {
  return fileURLToPath(new URL(bundledVersion === undefined ? `../../${inSource}` : inBundle, import.meta.url));
}

/** A file under assets/, which ships as it is written. */
export function assetPath(path: string): string {
  return locate(`assets/${path}`, `assets/${path}`);
}

export function grammarPath(grammar: Grammar): string {
  return locate(`grammars/${grammar}.wasm`, `node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter-${grammar}.wasm`);
}

export function parserRuntimePath(): string {
  return locate('grammars/runtime.wasm', 'node_modules/web-tree-sitter/web-tree-sitter.wasm');
}

export function builtinTasksPath(): string {
  return locate('../tasks', 'tasks');
}
