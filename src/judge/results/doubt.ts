import type { Problem } from '../../support/errors.ts';
import { listSome } from '../../support/text.ts';

/** A failure that cannot be charged to the change, and cannot be shown to be older either. */
export interface Doubt extends Problem {
  name: string;
  /** It fails in another way than before, and nothing that was withheld explains that. */
  hasChanged?: boolean;
}

/** A few doubts in full, and the rest by name. */
export function describeDoubts(doubts: Doubt[]): string[] {
  const distinct = doubts
    .filter(({ remedy }, index) => doubts.findIndex((other) => other.remedy === remedy) === index)
    .slice(0, 3);
  const rest = doubts.filter((doubt) => !distinct.includes(doubt)).map(({ name }) => name);
  return [
    ...distinct.map(({ message, remedy }) => `${message} ${remedy}`),
    ...(rest.length > 0 ? [`Likewise in doubt: ${listSome(rest)}.`] : []),
  ];
}
