import { posix } from 'node:path';
import { classFinder, classTitles } from './class-files.ts';
import { standIn } from './shims.ts';
import { readBundle, type Bundle } from './tree-reports.ts';
import { readTrx } from './trx.ts';
import type { Parsed, Probe, RawCase } from './types.ts';

async function readFiles({ files }: Bundle, tree: string): Promise<Parsed[]> {
  const find = classFinder(tree);
  const runs: Parsed[] = [];
  for (const { path, text } of files) {
    const { cases, complete } = readTrx(text);
    // Unless it is told otherwise, each project writes to its own TestResults.
    const project = posix.dirname(path).replace(/(^|\/)[^/]*$/, '');
    const named: RawCase[] = [];
    for (const { className, titles, ...test } of cases) {
      const file = (await find(className, project)) ?? (await find(className, ''));
      named.push({ ...test, file, titles: [...classTitles(className, file, ''), ...titles.slice(-1)] });
    }
    runs.push({ cases: named, complete });
  }
  return runs;
}

/** `dotnet test`, unless it is told to run no tests. */
export const dotnetProbe: Probe = {
  shims: {
    dotnet: `case " $* " in
  *" --list-tests "* | *" -"[th]" "* | *" --help "*) ;;
  " test "*) ${standIn('dotnet.cjs')} ;;
esac`,
  },
  reports: { runner: 'dotnet test', parse: (text, tree) => readBundle(text, (bundle) => readFiles(bundle, tree)) },
};
