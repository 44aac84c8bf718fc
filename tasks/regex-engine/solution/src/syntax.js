/**
 * @typedef {{ type: 'character', accepts: (character: string) => boolean } | { type: '^' | '$' }
 *   | { type: 'sequence' | 'choice', parts: Node[] } | { type: 'repeat', part: Node, min: number, max: number }} Node
 */

const between = (low, high) => (character) => character >= low && character <= high;
const anyOf = (tests) => (character) => tests.some((accepts) => accepts(character));
const not = (accepts) => (character) => !accepts(character);
const digit = between('0', '9');
const word = anyOf([digit, between('a', 'z'), between('A', 'Z'), between('_', '_')]);
const space = anyOf([between('\t', '\r'), between(' ', ' ')]);
const ESCAPES = { d: digit, D: not(digit), w: word, W: not(word), s: space, S: not(space), n: '\n', t: '\t' };
const QUANTIFIERS = { '*': [0, Infinity], '+': [1, Infinity], '?': [0, 1] };

/**
 * @param {string} pattern
 * @returns {Node}
 */
export function parsePattern(pattern) {
  let position = 0;

  function fail(reason) {
    throw new SyntaxError(`${reason} at ${position} in ${pattern}`);
  }

  function accept(character) {
    if (pattern[position] !== character) return false;
    position += 1;
    return true;
  }

  function take() {
    return pattern[position++] ?? fail('Unexpected end');
  }

  /** A single character, or the test for a set such as \d. */
  function symbol() {
    if (!accept('\\')) return take();
    const escaped = take();
    return ESCAPES[escaped] ?? escaped;
  }

  function characterClass() {
    const negated = accept('^');
    const tests = [];
    while (!accept(']')) {
      const low = symbol();
      const isRange = typeof low === 'string' && pattern[position + 1] !== ']' && accept('-');
      const high = isRange ? symbol() : low;
      if (high < low) fail('Range out of order');
      tests.push(typeof low === 'string' ? between(low, high) : low);
    }
    return negated ? not(anyOf(tests)) : anyOf(tests);
  }

  function characterTest() {
    if (accept('[')) return characterClass();
    if (accept('.')) return (character) => character !== '\n' && character !== '\r';
    const found = symbol();
    return typeof found === 'string' ? between(found, found) : found;
  }

  function atom() {
    if (pattern[position] in QUANTIFIERS) fail('Nothing to repeat');
    if (!accept('(')) return { type: 'character', accepts: characterTest() };
    const group = choice();
    return accept(')') ? group : fail('Unclosed group');
  }

  function counts() {
    let text = '';
    while (!accept('}')) text += take();
    const [min, max = min] = text.split(',').map((count) => (count === '' ? Infinity : Number(count)));
    return Number.isInteger(min) && min <= max ? [min, max] : fail('Invalid count');
  }

  function term() {
    if ('^$'.includes(pattern[position])) return { type: take() };
    const part = atom();
    if (pattern[position] !== '{' && !(pattern[position] in QUANTIFIERS)) return part;
    const [min, max] = QUANTIFIERS[take()] ?? counts();
    return { type: 'repeat', part, min, max };
  }

  function sequence() {
    const parts = [];
    while (position < pattern.length && !'|)'.includes(pattern[position])) parts.push(term());
    return { type: 'sequence', parts };
  }

  function choice() {
    const parts = [sequence()];
    while (accept('|')) parts.push(sequence());
    return { type: 'choice', parts };
  }

  const tree = choice();
  return position < pattern.length ? fail('Unopened group') : tree;
}
