import { type Node } from 'web-tree-sitter';
import { type Grammar } from './assets.ts';
/**
 * What `read` finds in a text's syntax tree, or undefined when the text is too tangled to parse.
 * Trees live in WebAssembly memory, which no collector frees, so `read` must keep no node.
 */
export declare function readSyntax<Value>(text: string, grammar: Grammar, read: (root: Node) => Value): Promise<Value | undefined>;
