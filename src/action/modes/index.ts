import { PatchraceError } from '../../support/errors.ts';
import { textInput } from '../inputs.ts';
import type { Step } from '../step.ts';
import { benchmarkMode, planMode } from './benchmark.ts';
import { gateMode } from './gate.ts';
import { raceMode } from './race.ts';
import { reportMode } from './report.ts';
import { reviewMode } from './review.ts';
import { runMode } from './run.ts';

type Mode = (step: Step) => Promise<void>;

const MODES = new Map<string, Mode>([
  ['run', runMode],
  ['gate', gateMode],
  ['race', raceMode],
  ['review', reviewMode],
  ['benchmark', benchmarkMode],
  ['plan', planMode],
  ['report', reportMode],
]);

export function selectMode(): Mode {
  const name = textInput('mode') ?? 'run';
  const mode = MODES.get(name.toLowerCase());
  if (mode !== undefined) return mode;
  throw new PatchraceError(`The input \`mode\` cannot be "${name}".`, `Use one of ${[...MODES.keys()].join(', ')}.`);
}
