// A name such as `claude` stays while the model behind it changes, so the model is part of who made an attempt.
import { PULL_REQUEST_ENTRY } from '../record/vocabulary.ts';
import type { AttemptOutline, RunOutline } from './outline.ts';

/** Who a row is about. */
export interface Contender {
  /** The setup's name, followed by `[model]` if it has run with more than one. */
  agent: string;
  /** The setup's name in the records. */
  setup: string;
  cli: string | null;
  model: string | null;
}

export interface CreditedAttempt {
  attempt: AttemptOutline;
  contender: Contender;
}

/** The agents' attempts of each run, oldest run first. Attempts by one contender share one `Contender` object. */
export function identifyContenders(runs: readonly RunOutline[]): { run: RunOutline; attempts: CreditedAttempt[] }[] {
  const described = runs.map((run) => ({ run, attempts: describeAttempts(run) }));

  // An attempt that timed out may have reported no model. It takes the last one that its setup reported, else the first.
  const reported = new Map<string, string>();
  for (const { attempt, setupKey } of described.flatMap(({ attempts }) => attempts)) {
    if (attempt.model !== undefined && !reported.has(setupKey)) reported.set(setupKey, attempt.model);
  }

  const bySetup = new Map<string, Map<string | null, Contender>>();
  const credited = described.map(({ run, attempts }) => ({
    run,
    attempts: attempts.map(({ attempt, setup, setupKey }) => {
      if (attempt.model !== undefined) reported.set(setupKey, attempt.model);
      const model = reported.get(setupKey) ?? setup?.model ?? null;
      const name = attempt.agent;
      const byModel = bySetup.get(name) ?? new Map<string | null, Contender>();
      const contender = byModel.get(model) ?? { agent: name, setup: name, cli: setup?.cli ?? null, model };
      bySetup.set(name, byModel.set(model, contender));
      return { attempt, contender };
    }),
  }));

  for (const byModel of bySetup.values()) {
    for (const [model, contender] of byModel) {
      if (byModel.size > 1 && model !== null) contender.agent = `${contender.setup} [${model}]`;
    }
  }
  return credited;
}

function describeAttempts({ attempts = [], setups = [] }: RunOutline) {
  return attempts
    .filter(({ agent }) => agent !== PULL_REQUEST_ENTRY)
    .map((attempt) => {
      const setup = setups.find(({ name }) => name === attempt.agent);
      return { attempt, setup, setupKey: `${attempt.agent}\0${setup?.model ?? ''}` };
    });
}
