import { setFlagsFromString } from 'node:v8';

/**
 * V8's defaults suit a program that runs for long. These flags change only when code is compiled.
 * Node's own modules load more slowly once a flag is set, so call this late.
 */
export function tuneForShortRun(): void {
  // A pattern would be compiled to bytecode, and on its second use again. The rubric has hundreds.
  setFlagsFromString('--no-regexp-tier-up');
  // To optimise a grammar takes longer than to parse a few files with it, and Node waits for that before it exits.
  setFlagsFromString('--wasm-tiering-budget=1000000000');
}
