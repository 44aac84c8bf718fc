// What a finding's message says, reduced to what survives a paraphrase.

/** Kinds of defect, each by the phrases that reviewers have for it. */
const DEFECTS = Object.entries({
  absent: /\b(null\w*|undefined|none(type)?|nil|npe|absent|(is|be|are|when) (missing|unset|omitted|not set))\b/,
  empty: /\b(empty|no (items|elements|entries|rows))\b|\[\]/,
  'zero-division': /\bzerodivision|\b(divi[ds]\w*|denominator)\b.{0,80}\b(zero|0)\b|\b(zero|0)\b.{0,80}\bdivi[ds]/,
  bounds: /\boff.by.one\b|\bout.of.(bounds|range)\b|\b(past|beyond) the (end|last)\b|\bone (\w+ )?too (many|few|far)\b/,
  injection: /\binject|\bun(escaped|sanitized|sanitised)\b|\bxss\b|\bparameteri[sz]|\barbitrary (sql|code|commands?)\b/,
  traversal: /\btraversal\b|\.\.\/|\boutside (of )?the \w* ?(directory|folder|root)\b/,
  access: /\b(un)?authori[sz]|\b(un)?authenticat|\bpermission|\baccess control\b/,
  exposure:
    /\bhard.?coded\b|\b(secret|credential|password|token|key)s?\b.{0,40}\b(log|logs|logged|exposed|plain.?text)\b/,
  swallowed:
    /\bswallow|\bsilently (ignor|discard|drop)|\b(errors?|err|exceptions?|failures?)\b.{0,50}\b(ignored|discarded|suppressed|hidden|lost|never checked)\b|\b(ignores|discards|suppresses|hides)\b.{0,30}\b(error|exception|failure)/,
  uncaught: /\b(uncaught|unhandled) (?!(promise )?rejection)|\b(not|never) (caught|handled)\b|\btry.?(catch|except)\b/,
  unawaited: /\bawait|\bfloating promise\b|\bunhandled (promise )?rejection/,
  leak: /\b(handle|descriptor|connection|socket|resource|memory|lock)s? leak|\bleak\w* (\w+ ){0,2}(handle|descriptor|connection|socket|resource|memory)|\b(never|not) (closed|released|freed)\b|\b(left|stays|remains) open\b/,
  race: /\brace\b|\bconcurrent|\bthread.safe|\batomic|\btoctou\b/,
  overflow: /\b(over|under)flow|\bwraps? around\b/,
  conversion: /\bcoerc|\bcast(s|ing)?\b|\bstring\b.{0,60}\b(number|integer|int)s?\b/,
  cost: /\bquadratic|\bo\(n|\bn ?\+ ?1 quer|\bbacktrack|\bredos\b/,
  falsy: /\b(falsy|truthy|truthiness)\b|\b(0|zero|empty string)\b.{0,20}\btreated as\b/,
  endless: /\binfinite|\bforever\b|\bnever (terminates|ends|exits|stops)\b|\bendless/,
  inverted: /\binverted\b|\breversed\b|\bbackwards\b|\bopposite\b|\bwrong way\b/,
  mutation: /\bmutat|\bin.place\b/,
  untested: /\buntested\b|\bno tests?\b|\bnot (tested|covered)\b|\btest coverage\b/,
});

const FILLER = new Set(
  `a about add after all also an and any are as at be because been before being but by call called can case cause causes
   code const consider could def do does for from function get gets has have here if in instead into is it its lead leads
   let line make makes may might must need needs no not now of on only or possible possibly potential potentially
   rather result results should since so than that the their then there this to use used uses using value var was when
   where which while will with without would`.split(/\s+/),
);

const KEYWORDS = new Set(
  `and as await catch const def else except for from function if in is let new nil none not null of or raise return self
   the this throw to try undefined var while with`.split(/\s+/),
);

/** The first word of each group stands for the rest. */
const SYNONYMS = new Map(
  [
    'crash crashes throw throws thrown raise raises panic panics fail fails',
    'check checked checking guard guarded validate validated validation verify verified',
    'null undefined none nil',
    'error errors exception exceptions failure failures',
    'wrong incorrect incorrectly wrongly bad',
    'read reads reading access accessed accesses accessing dereference dereferenced dereferences dereferencing',
    'missing lacks lacking omitted',
    'list array slice',
    'divide divides divided dividing division',
    'argument arguments parameter parameters param',
  ].flatMap((group) => group.split(' ').map((word, _, [first = word]) => [word, first] as const)),
);

/** In scripts that have no spaces, each character counts as a word. */
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{L}\p{N}]+/gu;

export interface Wording {
  defects: Set<string>;
  /** Stems of the words that carry meaning, in order. Names in the code are split into their words. */
  words: string[];
}

/** Words such as "value" and "a" are filler, unless they are among `names`. */
export function readWording(text: string, names: Set<string>): Wording {
  const lower = text.toLowerCase();
  return {
    defects: new Set(DEFECTS.filter(([, phrases]) => phrases.test(lower)).map(([name]) => name)),
    words: splitWords(text)
      .filter((word) => !FILLER.has(word) || names.has(stem(word)))
      .map(stem),
  };
}

/** The stems of the names and numbers in some code. */
export function namesIn(code: string): Set<string> {
  const names = code.replace(/\w+/g, (word) => (KEYWORDS.has(word.toLowerCase()) ? '' : word));
  return new Set(splitWords(names).map(stem));
}

function splitWords(text: string): string[] {
  const spaced = text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return spaced.toLowerCase().match(WORD) ?? [];
}

function stem(word: string): string {
  return (SYNONYMS.get(word) ?? word).replace(/(?<=\p{L}{3})(ations?|ions?|ing|ed|es|e|ly|(?<!s)s)$/u, '');
}
