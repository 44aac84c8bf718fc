const ESCAPES = { '"': '"', '\\': '\\', '/': '/', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };
const LITERALS = { t: true, f: false, n: null };
const DIGITS = '0123456789';

/**
 * @param {string} text
 * @returns {unknown}
 */
export function parse(text) {
  let position = 0;

  function fail() {
    const found = position < text.length ? `character ${text[position]}` : 'end of input';
    throw Object.assign(new SyntaxError(`Unexpected ${found} at position ${position}`), { position });
  }

  /** Takes the next character if it is one of `choices`. */
  function accept(choices) {
    return position < text.length && choices.includes(text[position]) ? text[position++] : undefined;
  }

  function expect(choices) {
    return accept(choices) ?? fail();
  }

  function skip(choices) {
    while (accept(choices));
  }

  function skipSpace() {
    skip(' \t\r\n');
  }

  function digits() {
    expect(DIGITS);
    skip(DIGITS);
  }

  function number() {
    const start = position;
    accept('-');
    if (!accept('0')) digits();
    if (accept('.')) digits();
    if (accept('eE')) {
      accept('+-');
      digits();
    }
    return Number(text.slice(start, position));
  }

  function escape() {
    if (!accept('u')) return ESCAPES[expect(Object.keys(ESCAPES))];
    const hex = Array.from({ length: 4 }, () => expect(`${DIGITS}abcdefABCDEF`));
    return String.fromCharCode(parseInt(hex.join(''), 16));
  }

  function string() {
    expect('"');
    let result = '';
    while (!accept('"')) {
      if (position === text.length || text[position] < ' ') fail();
      result += accept('\\') ? escape() : text[position++];
    }
    return result;
  }

  function member() {
    skipSpace();
    const key = string();
    skipSpace();
    expect(':');
    return [key, value()];
  }

  function list(item, closer) {
    const items = [];
    skipSpace();
    if (accept(closer)) return items;
    do items.push(item());
    while (accept(','));
    expect(closer);
    return items;
  }

  function bareValue() {
    if (accept('[')) return list(value, ']');
    // Unlike assignment, fromEntries makes __proto__ an own key.
    if (accept('{')) return Object.fromEntries(list(member, '}'));
    if (text[position] === '"') return string();
    const literal = LITERALS[text[position]];
    if (literal === undefined) return number();
    for (const letter of String(literal)) expect(letter);
    return literal;
  }

  function value() {
    skipSpace();
    const result = bareValue();
    skipSpace();
    return result;
  }

  const result = value();
  if (position < text.length) fail();
  return result;
}
