import type { Language } from '../languages/language.ts';
import type { Outline } from './outline.ts';

const CONTINUES_BLOCK = /^\s*([)\]}{]|=>|->|(end|rescue|ensure|throws|where)\b)/;
const OPENS_BLOCK = /[{([:]$|=>$|\bdo(\s*\|.*\|)?$|^\s*(rescue|ensure|throws|where)\b/;

export function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}

/** How the lines of a file nest: by brackets, or by indentation where the language goes by that. */
export class Blocks {
  readonly #code: string[];
  /** Undefined for a line without code of its own. */
  readonly #depths: (number | undefined)[];
  readonly #parents: (number | undefined)[] = [];

  constructor({ code, continued }: Outline, language: Language) {
    this.#code = code;
    const depths = language.nestsByIndentation === true ? code.map(indentOf) : bracketDepths(code);
    this.#depths = depths.map((depth, index) => (code[index] === '' || continued.has(index) ? undefined : depth));
    const open: { index: number; depth: number }[] = [];
    for (const [index, depth] of this.#depths.entries()) {
      if (depth === undefined) continue;
      while ((open.at(-1)?.depth ?? -Infinity) > depth) open.pop();
      const isSibling = open.at(-1)?.depth === depth;
      this.#parents[index] = open.at(isSibling ? -2 : -1)?.index;
      // A brace on its own line, or the end of a long header, belongs to the header above it.
      if (isSibling && /^\s*(\{|[)\]].*[{:])$/.test(code[index] ?? '')) continue;
      if (isSibling) open.pop();
      open.push({ index, depth });
    }
  }

  /** The last line of the block that a line opens; the line itself if it opens none. */
  end(start: number): number {
    const depth = this.#depths[start] ?? Infinity;
    let last = start;
    for (let index = start + 1; index < this.#code.length; index += 1) {
      const here = this.#depths[index];
      const line = this.#code[index] ?? '';
      if (here === undefined) continue;
      if (here < depth || depth === Infinity || (here === depth && !CONTINUES_BLOCK.test(line))) break;
      last = index;
      if (here === depth && !OPENS_BLOCK.test(line) && !/^\s*\)[^;]*\)$/.test(line) && line.trim() !== ')') break;
    }
    return last;
  }

  /** The line that opens the block around a line. */
  parent(index: number): number | undefined {
    return this.#parents[index];
  }

  /** The lines that open the blocks around a line, nearest first. */
  ancestors(index: number): number[] {
    const found = [];
    for (let at = this.parent(index); at !== undefined && found.length < 50; at = this.parent(at)) found.push(at);
    return found;
  }
}

/** Each line's depth after the brackets that it begins by closing. */
function bracketDepths(code: readonly string[]): number[] {
  let depth = 0;
  return code.map((line) => {
    const closing = /^[\s)\]}]*/.exec(line)?.[0].replace(/\s/g, '').length ?? 0;
    const own = depth - closing;
    for (const bracket of line.match(/[()[\]{}]/g) ?? []) depth += '([{'.includes(bracket) ? 1 : -1;
    return own;
  });
}
