import { languageOf } from '../languages/index.ts';
import type { Language } from '../languages/language.ts';
import { clip, type Outline } from './outline.ts';
import { sketchOutline } from './sketch.ts';

const LARGEST_PARSED = 2 ** 20;

/** One version of one file. Each view of it is worked out when first asked for. */
export class Source {
  readonly path: string;
  readonly language: Language | undefined;
  /** As written, carriage returns included. */
  readonly fullLines: readonly string[];
  /** False when only the lines of a diff's hunks are known. */
  readonly isWhole: boolean;
  readonly #numbers: readonly number[] | undefined;
  #text: string | undefined;
  #lines: string[] | undefined;
  #sketch: Outline | undefined;
  #parsed: Promise<Outline> | undefined;

  constructor(path: string, lines: string[], options: { isWhole: boolean; numbers?: number[] } = { isWhole: true }) {
    this.path = path;
    this.language = languageOf(path);
    this.fullLines = lines;
    this.isWhole = options.isWhole;
    this.#numbers = options.numbers;
  }

  get text(): string {
    return (this.#text ??= this.fullLines.join('\n'));
  }

  /** Clipped, and without trailing space. */
  get lines(): string[] {
    return (this.#lines ??= this.fullLines.map((line) => clip(line.trimEnd())));
  }

  get isTooLarge(): boolean {
    return this.text.length > LARGEST_PARSED;
  }

  get sketch(): Outline {
    return (this.#sketch ??= sketchOutline(this.text, this.language));
  }

  /** The outline by tree-sitter, or the sketch where there is no grammar or the file is too large. */
  parse(): Promise<Outline> {
    return (this.#parsed ??= this.#parse());
  }

  /** Looks in the sketch first, so that a file in which there is nothing to find is never parsed. */
  async find<Item>(look: (outline: Outline) => Item[]): Promise<Item[]> {
    return look(this.sketch).length === 0 ? [] : look(await this.parse());
  }

  lineNumber(index: number): number | undefined {
    // What was removed from the end of a file is shown at its last line.
    const shown = Math.min(index, this.fullLines.length - 1);
    return shown === -1 ? undefined : (this.#numbers?.[shown] ?? shown + 1);
  }

  async #parse(): Promise<Outline> {
    const grammar = this.language?.grammar?.(this.path);
    if (this.language === undefined || grammar === undefined || this.isTooLarge || this.text === '') return this.sketch;
    // Hunks are no valid program: a parser recovers from them less well than the sketch reads them.
    if (!this.isWhole) return this.sketch;
    const { parseOutline } = await import('./parser.ts');
    return (await parseOutline(this.text, grammar, this.language.nodes)) ?? this.sketch;
  }
}
