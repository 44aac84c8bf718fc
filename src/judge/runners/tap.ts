import { stripVTControlCharacters } from 'node:util';
import type { RawCase, ReportFormat } from './types.ts';

const POINT = /^(not )?ok\b(?: +\d+)?(?: +-)? *(.*)$/;
const DIRECTIVE = /(?<!\\)# *(skip|todo|time=)/i;
const DIAGNOSTIC_LIMIT = 2000;

/** The points at one indentation. Deeper ones belong to the next shallower point, which follows them. */
interface Level {
  indent: number;
  cases: RawCase[];
  points: number;
  planned?: number;
}

function describe(diagnostics: string): NonNullable<RawCase['failure']> {
  const field = (key: string): string | undefined =>
    new RegExp(String.raw`^${key}: (?:[|>]-?\n)?['"]?(.*?)['"]?$`, 'm').exec(diagnostics)?.[1];
  const name = field('name');
  const text = field('(?:error|message)') ?? (diagnostics.trim() || 'Failed.');
  const kind = name === undefined || /assert/i.test(name) ? 'assertion' : 'error';
  return { kind, message: name === undefined ? text : `${name}: ${text}` };
}

class TapReader {
  complete = true;
  #levels: Level[] = [];
  #finished: RawCase[] = [];
  #last: RawCase | undefined;
  #diagnostics = '';
  #yamlIndent: number | undefined;

  read(line: string): void {
    const text = line.trim();
    const indent = line.length - line.trimStart().length;
    if (this.#yamlIndent !== undefined) {
      if (text === '...' && indent === this.#yamlIndent) this.#yamlIndent = undefined;
      else this.#note(text);
      return;
    }
    const point = POINT.exec(text);
    const plan = /^1\.\.(\d+)/.exec(text);
    if (point) this.#addPoint(indent, point[1] === undefined, point[2] ?? '');
    else if (plan) this.#levelAt(indent).level.planned = Number(plan[1]);
    else if (text === '---' && this.#last) this.#yamlIndent = indent;
    else if (/^Bail out!/i.test(text)) this.complete = false;
    else if (line.startsWith('TAP version')) this.#finished = this.finish();
    else if (!text.startsWith('# Subtest')) this.#note(text.replace(/^# */, ''));
  }

  /** Ends one stream. A file holds several when commands append to it. */
  finish(): RawCase[] {
    this.#describeLast();
    const levels = this.#levels.splice(0);
    const [top] = levels;
    if (top && (levels.length > 1 || top.planned !== top.points)) this.complete = false;
    return this.#finished.concat(levels.flatMap(({ cases }) => cases));
  }

  #levelAt(indent: number): { level: Level; inner: RawCase[] } {
    const deeper = this.#levels.filter((level) => level.indent > indent);
    if (deeper.some(({ planned, points }) => planned !== undefined && planned !== points)) this.complete = false;
    const level = this.#levels.find((open) => open.indent === indent) ?? { indent, cases: [], points: 0 };
    this.#levels = [...this.#levels.filter((open) => open.indent < indent), level];
    return { level, inner: deeper.flatMap(({ cases }) => cases) };
  }

  #addPoint(indent: number, ok: boolean, rest: string): void {
    this.#describeLast();
    const { level, inner } = this.#levelAt(indent);
    level.points++;
    const directive = DIRECTIVE.exec(rest);
    const description = rest.slice(0, directive?.index).replace(/\\([\\#])/g, '$1');
    const title = description.replace(/ \{$/, '').trim() || `test ${level.points}`;
    const skipped = directive !== null && directive[1] !== 'time=';
    this.#last = { titles: [title], status: skipped ? 'skipped' : ok ? 'passed' : 'failed' };
    if (inner.length > 0) this.#last.group = true;
    for (const test of inner) {
      test.titles.unshift(title);
      level.cases.push(test);
    }
    // A group is a case of its own only when it failed and none of its members did.
    const explained = ok ? inner.length > 0 : inner.some(({ status }) => status === 'failed');
    if (!explained) level.cases.push(this.#last);
  }

  #note(text: string): void {
    if (this.#diagnostics.length < DIAGNOSTIC_LIMIT) this.#diagnostics += `${text.slice(0, DIAGNOSTIC_LIMIT)}\n`;
  }

  #describeLast(): void {
    if (this.#last?.status === 'failed') this.#last.failure = describe(this.#diagnostics);
    this.#last = undefined;
    this.#diagnostics = '';
  }
}

export const tap: ReportFormat = {
  name: 'tap',
  recognises: (text) => /^(TAP version \d+|1\.\.\d+|(not )?ok\b)/m.test(stripVTControlCharacters(text)),
  parse(text) {
    const reader = new TapReader();
    for (const [line] of stripVTControlCharacters(text).matchAll(/[^\r\n]+/g)) reader.read(line);
    const cases = reader.finish();
    return { cases, complete: reader.complete };
  },
};
