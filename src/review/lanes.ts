import type { Settings } from '../settings/schema.ts';
import { PatchraceError } from '../support/errors.ts';
import { oneLine, truncate } from '../support/text.ts';

/** One concern, which a reviewer looks for to the exclusion of all others. */
export interface Lane {
  name: string;
  focus: string;
}

const DEFAULT_LANES = ['null-safety', 'type-safety', 'error-handling', 'contracts'];

// Each says what to look for, what to read before believing it, and the false alarms that are usual in that lane.
const BUILT_IN_LANES: Record<string, string> = {
  'null-safety': `Values that can be absent (null, undefined, None, nil, an empty Option, a missing key, an empty list) where the code needs them present, and valid values such as 0 or "" that are taken for absent.
Trace each value to where it is made, and name the path on which it is absent.
Leave out what a type, an earlier check or every caller already rules out, and defensive checks that would be nice to have.`,
  'type-safety': `Values whose type at run time is not the one that the code assumes: unchecked casts, parsed or external data used as it comes, implicit conversions, lost precision, overflow, text mixed with bytes, and cases missing from a match.
Name the value that arrives and what goes wrong with it.
Leave out what the project's compiler or type checker would reject, and missing annotations.`,
  'error-handling': `Failures that are lost or mishandled: errors swallowed or ignored, promises that nobody awaits, success reported after a failure, a catch so wide that it hides bugs, retries without end, and locks, files or half-written state left behind on an error path.
Follow the failure up through the callers to see whether one of them deals with it.
Leave out errors that rightly propagate, the wording of messages, and requests for more logging.`,
  contracts: `Promises that the change breaks: signatures, return values, errors, defaults, ordering, and stored or wire formats on which other code relies, and behaviour that contradicts its own documentation or types.
Search for the users of everything that the change alters or removes, and name one that breaks.
Leave out breaks that the change announces and carries through to all users.`,
  security: `Ways for untrusted input to do harm: injection into queries, commands, paths, templates or requests, missing authentication or authorization, exposed secrets, unsafe deserialization, and misused cryptography.
Name who controls the input, how it reaches the dangerous use, and what they gain.
Leave out hardening advice, input that only a trusted operator controls, and dummy credentials in tests.`,
  performance: `Costs that grow badly with real input: quadratic work, a query or request for each item, caches and buffers without a bound, blocking calls on a hot or asynchronous path, and regular expressions that backtrack.
Name the quantity that grows, and check in the callers that it can be large.
Leave out small constant factors, and code that runs once or on input that is always small.`,
  logic: `Code that computes the wrong thing: inverted or incomplete conditions, off-by-one bounds, the wrong variable or operator, steps in the wrong order, stale state and races.
Walk through the changed code with an ordinary input and with the boundaries (empty, one, last, repeated), and give the input with the expected and the actual result.
Leave out other ways to write code that is correct.`,
  style: `Departures from this repository's own conventions that will mislead a reader: names or comments that say something untrue, dead code, and a new copy of a helper that exists.
Name the existing file that shows the convention or holds the helper. These findings are "info", or at most "warning".
Leave out personal taste, and whatever a formatter or linter would catch.`,
  tests: `Tests that would not notice a bug: changed behaviour that no test reaches, assertions that cannot fail, mocks that stand in for the code under test, weakened tests, and dependence on time, order or the network.
Search the existing tests first, and name a wrong implementation that would still pass.
Leave out tests for trivial code, and coverage for its own sake.`,
};

/** The lanes that the settings name; without `lanes`, the default four and all custom ones. */
export function resolveLanes({ lanes, custom_lanes: custom = {} }: Settings): Lane[] {
  const known = new Map(
    Object.entries({ ...BUILT_IN_LANES, ...custom }).map(([name, focus]) => [keyOf(name), { name, focus }]),
  );
  const wanted = lanes?.length ? lanes : [...DEFAULT_LANES, ...Object.keys(custom)];
  const resolved = wanted.map((name) => {
    const lane = known.get(keyOf(name));
    if (lane !== undefined) return lane;
    throw new PatchraceError(
      `There is no lane "${truncate(oneLine(name), 80)}".`,
      `Use ${[...known.values()].map((each) => each.name).join(', ')}, or define it under custom_lanes.`,
    );
  });
  return [...new Set(resolved)];
}

function keyOf(name: string): string {
  return name.toLowerCase().replace(/[\s_]+/g, '-');
}

/** Deals out lanes in turn until every lane has an agent and every agent a lane. With `all`, each gets every lane. */
export function dealLanes<Agent>(lanes: Lane[], agents: Agent[], all = false): { lane: Lane; agent: Agent }[] {
  const isDealt = (lane: number, agent: number): boolean =>
    lanes.length >= agents.length ? lane % agents.length === agent : agent % lanes.length === lane;
  return lanes.flatMap((lane, position) =>
    agents.filter((_, seat) => all || isDealt(position, seat)).map((agent) => ({ lane, agent })),
  );
}
