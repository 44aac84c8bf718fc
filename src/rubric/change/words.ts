// Ways to compare lines by what they say.

/** Words that two pieces of code share without being related. */
const COMMON = new Set(
  `abstract all and any are args assert assertequal assertequals assertfalse assertthat asserttrue assert_eq assert_equal
  async await bool boolean break but byte can case catch class const continue data def default defer does elif else end
  enum equal err error errorf except exception expect export extends false final finally float for from func function get
  has impl import int interface into its key len length let list map match mut name new nil none not null number object
  only override package pass private protected pub public raise range readonly require result return self set should
  some static str string struct super switch test testing tests that the then this throw throws tobe toequal true try
  type undefined use used using value var void when where while will with yield`.split(/\s+/),
);

/** A line without what a formatter may change: spacing, kind of quote, and closing comma or semicolon. */
export function essence(text: string): string {
  return text.replace(/\s+/g, '').replace(/['`]/g, '"').replace(/[;,]$/, '');
}

/** Whether a line says more than `}` or `end`. */
export function isSubstantial(text: string): boolean {
  return /[\p{L}\d]{2}/u.test(text) && !/^\W*(end|else|try|pass|break|return)\W*$/.test(text);
}

/** The identifiers, words and numbers that tell a text apart. */
export function wordsOf(lines: Iterable<string>): Set<string> {
  const words = new Set<string>();
  for (const line of lines) {
    for (const word of line.match(/\w{3,}/g) ?? []) if (!COMMON.has(word.toLowerCase())) words.add(word);
  }
  return words;
}

export function textsOf(lines: readonly { text: string }[]): string[] {
  return lines.map((line) => line.text);
}

/** The fraction of the items that are in the set; 0 of none. */
export function shareIn(items: Iterable<string>, set: { has(item: string): boolean }): number {
  const all = [...items];
  return all.length === 0 ? 0 : all.filter((item) => set.has(item)).length / all.length;
}

/** A multiset of strings. */
export class Bag {
  readonly #counts = new Map<string, number>();

  constructor(items: Iterable<string> = []) {
    for (const item of items) this.#counts.set(item, this.count(item) + 1);
  }

  count(item: string): number {
    return this.#counts.get(item) ?? 0;
  }

  has(item: string): boolean {
    return this.count(item) > 0;
  }

  /** Removes one of the item, and says whether there was one. */
  take(item: string): boolean {
    const count = this.count(item);
    if (count > 0) this.#counts.set(item, count - 1);
    return count > 0;
  }

  commonest(): string | undefined {
    return [...this.#counts].sort((left, right) => right[1] - left[1])[0]?.[0];
  }
}
