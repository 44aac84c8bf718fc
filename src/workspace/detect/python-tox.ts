import { parseToml, stringsOf, valueAt } from './manifest.ts';
import type { Project } from './types.ts';

export interface Tox {
  /** An environment of the project's list, with whichever Python is there. */
  environment: string;
  /** What that environment installs, as pip takes it. */
  requirements: string[];
}

const PYTHON_FACTOR = /^(py(py|thon)?[\d.]*t?|3\.\d+)$/;
const UNRELEASED = /main|master|dev|head|latest|tip|nightly|pre/;
const MOST_NAMES = 1000;

function iniValue(text: string, section: string, key: string): string[] {
  const body = text.split(/^(?=\[)/m).find((part) => part.startsWith(`[${section}]`)) ?? '';
  const value = new RegExp(String.raw`^${key}[ \t]*=(.*(?:\r?\n(?:[ \t#].*)?)*)`, 'm').exec(body)?.[1] ?? '';
  return value
    .split('\n')
    .map((line) => line.replace(/(^|\s)#.*/s, '').trim())
    .filter(Boolean);
}

/** `py{39,310}-a, b` names `py39-a`, `py310-a` and `b`. */
export function expandNames(list: string): string[] {
  return (list.match(/(?:\{[^{}]*\}|[^\s,{}])+/g) ?? []).flatMap((name) =>
    name.split(/(\{[^{}]*\})/).reduce(
      (starts, part) => {
        const choices = part.startsWith('{') ? part.slice(1, -1).split(',') : [part];
        return starts.flatMap((start) => choices.map((choice) => start + choice.trim())).slice(-MOST_NAMES);
      },
      [''],
    ),
  );
}

/** A line such as `dj42,dj50: Django` holds only in environments with one of those factors. */
function applicable(line: string, factors: string[]): string[] {
  const [, condition, requirement = line] = /^([\w.,{}! -]+):\s+(.*)$/.exec(line) ?? [];
  const holds = (name: string): boolean =>
    name.split('-').every((factor) => factors.includes(factor.replace('!', '')) !== factor.startsWith('!'));
  return condition === undefined || expandNames(condition).some(holds) ? [requirement] : [];
}

export async function readTox({ text }: Project): Promise<Tox | undefined> {
  const inPyproject = valueAt(parseToml(await text('pyproject.toml')), 'tool', 'tox');
  const ini = (await text('tox.ini')) ?? stringsOf(valueAt(inPyproject, 'legacy_tox_ini')).join();
  const toml = await text('tox.toml');
  const base = valueAt(toml === undefined ? inPyproject : parseToml(toml), 'env_run_base');
  if (base === undefined && !/^\[testenv\]/m.test(ini)) return undefined;

  // Lists run from old to new, and the newest release is the likeliest to work on this machine's Python.
  const newest = expandNames(iniValue(ini, 'tox', 'env_?list').join())
    .map((name) => name.split('-'))
    .findLast((parts) => parts.some((part) => PYTHON_FACTOR.test(part)) && !UNRELEASED.test(parts.join()));
  const factors = ['py', ...(newest ?? []).filter((part) => !PYTHON_FACTOR.test(part))];
  const lines = iniValue(ini, 'testenv', 'deps').flatMap((line) => applicable(line, factors));
  return {
    environment: factors.join('-'),
    requirements: [...lines, ...stringsOf(valueAt(base, 'deps'))].filter((entry) => /^\w[^{}/]*$/.test(entry)),
  };
}
