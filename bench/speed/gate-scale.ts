// How the gate's time grows with the size of the repository, and with the size of the diff.
import { join } from 'node:path';
import { GATE_CHANGE, generateRepository, judged, percentile, timeWithMemory, withFolder } from './measure.ts';

const LINES_PER_FUNCTION = 10;
const FILES_PER_FOLDER = 50;

export interface Growth {
  smallMilliseconds: number;
  largeMilliseconds: number;
  ratio: number;
  /** The highest peak of the large case. */
  megabytes: number;
}

function typeScriptFunction(name: string, seed: number): string {
  return `export function ${name}(values: number[]): string {
  let total = ${seed};
  for (const value of values) {
    // Only what passes ${seed} counts.
    if (value > ${seed}) total += value * ${seed % 97};
  }
  const label = 'total of ${name}';
  return [label, total, ${seed}].join(': ');
}

`;
}

function typeScriptFile(file: number, lines: number): string {
  const count = lines / LINES_PER_FUNCTION;
  return Array.from({ length: count }, (_, part) =>
    typeScriptFunction(`sum${file}Part${part}`, file * count + part),
  ).join('');
}

function pathOf(file: number): string {
  return `src/area${Math.floor(file / FILES_PER_FOLDER)}/module${file}.ts`;
}

function project(files: number, linesEach: number): Record<string, string> {
  return Object.fromEntries(
    Array.from({ length: files }, (_, file) => [pathOf(file), typeScriptFile(file, linesEach)]),
  );
}

/** Runs alternate, so that a change in the machine's load falls on both. */
function compare(cli: string, small: string, large: string, runs: number): Growth {
  const gate = (directory: string): { milliseconds: number; megabytes: number } =>
    judged(timeWithMemory([cli, ...GATE_CHANGE], directory));
  const pairs = Array.from({ length: runs }, () => ({ small: gate(small), large: gate(large) }));
  const smallMilliseconds = percentile(
    pairs.map((pair) => pair.small.milliseconds),
    0.5,
  );
  const largeMilliseconds = percentile(
    pairs.map((pair) => pair.large.milliseconds),
    0.5,
  );
  const megabytes = Math.max(...pairs.map((pair) => pair.large.megabytes));
  return { smallMilliseconds, largeMilliseconds, ratio: largeMilliseconds / smallMilliseconds, megabytes };
}

/** The same 20 new lines among 500 files and among 50,000. They are exported functions, whose users a rule may look for. */
export function measureRepositoryGrowth(cli: string): Growth {
  const change = {
    [pathOf(7)]:
      typeScriptFile(7, 20) + typeScriptFunction('meanOf', 900_001) + typeScriptFunction('spreadOf', 900_002),
  };
  const manifest = { 'package.json': '{ "name": "bench", "private": true }\n' };
  return withFolder((folder) => {
    const among = (files: number): string =>
      generateRepository(join(folder, String(files)), { ...manifest, ...project(files, 20) }, change);
    return compare(cli, among(500), among(50_000), 9);
  });
}

/** 10,000 and 100,000 new lines of TypeScript, added to existing files of 100 lines, 200 to each. */
export function measureDiffGrowth(cli: string): Growth {
  return withFolder((folder) => {
    const base = project(500, 100);
    const adding = (lines: number): string => {
      const edits = Object.entries(base)
        .slice(0, lines / 200)
        .map(([path, text], file) => [path, text + typeScriptFile(1000 + file, 200)] as const);
      return generateRepository(join(folder, String(lines)), base, Object.fromEntries(edits));
    };
    return compare(cli, adding(10_000), adding(100_000), 3);
  });
}
