// A cold gate on accepted changes, against the least that any such tool must do: start Node and get the diff.
import { findClone, type Row } from '../rubric/corpus.ts';
import { judged, percentile, timeProcess } from './measure.ts';

export interface CorpusSpeed {
  changes: number;
  /** Of each change's own ratio. */
  medianRatio: number;
  ninetiethRatio: number;
  gateMilliseconds: number;
  baselineMilliseconds: number;
}

/** `clones` holds a clone of each repository, named <owner>+<name>. Both sides run on `node`. */
export function measureGateCorpus(node: string, cli: string, clones: string, rows: Row[]): CorpusSpeed {
  const samples = rows.map(({ repo, base, head }) => {
    const directory = findClone(clones, repo);
    // Untimed, so that neither side pays for reading the objects from disk.
    timeProcess(['git', 'diff', base, head], directory);
    const diff = timeProcess(['git', 'diff', base, head], directory);
    const baseline = diff.milliseconds + timeProcess([node, '-e', '0'], directory).milliseconds;
    const gate = judged(timeProcess([node, cli, 'gate', '--base', base, '--head', head], directory));
    return { baseline, gate: gate.milliseconds };
  });
  const ratios = samples.map(({ gate, baseline }) => gate / baseline);
  return {
    changes: rows.length,
    medianRatio: percentile(ratios, 0.5),
    ninetiethRatio: percentile(ratios, 0.9),
    gateMilliseconds: percentile(
      samples.map(({ gate }) => gate),
      0.5,
    ),
    baselineMilliseconds: percentile(
      samples.map(({ baseline }) => baseline),
      0.5,
    ),
  };
}
