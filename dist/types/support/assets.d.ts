export declare const VERSION: string;
export declare const GRAMMARS: readonly ["typescript", "tsx", "javascript", "python", "go", "rust", "java", "c-sharp", "ruby", "php", "bash"];
export type Grammar = (typeof GRAMMARS)[number];
/** A file under assets/, which ships as it is written. */
export declare function assetPath(path: string): string;
export declare function grammarPath(grammar: Grammar): string;
export declare function parserRuntimePath(): string;
export declare function builtinTasksPath(): string;
