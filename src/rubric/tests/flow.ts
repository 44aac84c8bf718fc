// Which lines of a test run, as far as its shape shows.
import type { Blocks } from '../syntax/blocks.ts';

const BRANCH =
  /^[\s})]*(if|else|elif|elsif|unless|switch|case|when|match|default|except|catch|rescue)\b|=>\s*\{?$(?<!\)\s*=>\s*\{?)/;
const ALWAYS = /^\s*if\s*\(?\s*(true|True|1|!false)\s*\)?\s*[{:]?$/;
const NEVER = /^\s*(if|while)\s*\(?\s*(false|False|0)\s*(\)?\s*[{:]?$|&&|and\b)/;
const EXIT =
  /^\s*(if\s*\(?\s*(true|True|1)\s*\)?\s*[{:]?\s*)?(return( (None|nil|undefined|Ok\(\(\)\)|done\(\)|t\.end\(\)))?|next)( if true)?\s*;?\s*\}?$/;
const EMPTY_HANDLER =
  /^\s*\}?\s*(catch\s*(\((\w+|\\?(Throwable|Exception|\w*Assert\w*|Error) \$?\w+)\))?\s*\{\s*\}|except\b( \(?(AssertionError|Exception|BaseException)[^:]*)?:\s*pass\b)/;

/** Whether a statement runs only on a condition, which is how a test is kept from a platform that cannot run it. */
export function isConditional(code: readonly string[], blocks: Blocks, index: number): boolean {
  const previous = code[index - 1] ?? '';
  const hasBracelessIf = /^\s*(if\b.*\)|else)$/.test(previous);
  const headers = [...blocks.ancestors(index).map((at) => code[at] ?? ''), ...(hasBracelessIf ? [previous] : [])];
  return headers.some((header) => BRANCH.test(header) && !ALWAYS.test(header));
}

/** The lines of a test that never run, or whose failure is thrown away. */
export function deadLines(code: readonly string[], blocks: Blocks, header: number, end: number): Set<number> {
  const dead = new Set<number>();
  const kill = (first: number, last: number): void => {
    for (let index = first; index <= last; index += 1) dead.add(index);
  };
  for (let index = header + 1; index <= end; index += 1) {
    const line = code[index] ?? '';
    if (dead.has(index)) continue;
    if (NEVER.test(line)) kill(index, blocks.end(index));
    else if (EXIT.test(line) && leavesTest(code, blocks, index, header)) kill(index, end);
    else if (/\b(catch|except)\b/.test(line) && EMPTY_HANDLER.test(code.slice(index, index + 3).join(' '))) {
      const start = code.slice(header, index).findLastIndex((above) => /^\s*try\b/.test(above));
      // `try { act(); fail() } catch (Expected e) {}` is an old way to assert that something throws.
      const expectsThrow = code.slice(header + start, index).some((above) => /\bfail\w*\(/i.test(above));
      if (start !== -1 && !expectsThrow) kill(header + start, index);
    }
  }
  return dead;
}

function leavesTest(code: readonly string[], blocks: Blocks, index: number, header: number): boolean {
  const inner = blocks.ancestors(index).filter((at) => at > header);
  return inner.every((at) => ALWAYS.test(code[at] ?? '')) && !/^\s*(if\b.*\)|else)$/.test(code[index - 1] ?? '');
}
