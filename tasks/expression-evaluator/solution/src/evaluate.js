const TOKEN = /(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?|\w+|\S/g;
const OPERATORS = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / divisor(right),
  '%': (left, right) => left % divisor(right),
  '^': (left, right) => left ** right,
};
const FUNCTIONS = {
  abs: { most: 1, apply: Math.abs },
  sqrt: { most: 1, apply: squareRoot },
  min: { most: Infinity, apply: Math.min },
  max: { most: Infinity, apply: Math.max },
};

/**
 * Parses the whole expression into closures first, so that bad syntax is reported before any other error.
 * @param {string} expression
 * @param {Record<string, number>} [variables]
 * @returns {number}
 */
export function evaluate(expression, variables = {}) {
  const tokens = expression.match(TOKEN) ?? [];
  const accept = (...choices) => (choices.includes(tokens[0]) ? tokens.shift() : undefined);

  function unexpected() {
    throw new SyntaxError(`Unexpected ${tokens[0] ?? 'end of expression'}`);
  }

  function chain(operand, ...operators) {
    let left = operand();
    while (operators.includes(tokens[0])) left = binary(tokens.shift(), left, operand());
    return left;
  }

  function sum() {
    return chain(() => chain(signed, '*', '/', '%'), '+', '-');
  }

  function signed() {
    const sign = accept('+', '-');
    if (sign) return binary('*', () => (sign === '-' ? -1 : 1), signed());
    const base = primary();
    return accept('^') ? binary('^', base, signed()) : base;
  }

  function closed(inner) {
    return accept(')') ? inner : unexpected();
  }

  function primary() {
    if (accept('(')) return closed(sum());
    if (!/^(\w|\.\d)/.test(tokens[0] ?? '')) unexpected();
    const token = tokens.shift();
    if (/^[\d.]/.test(token)) return () => Number(token);
    if (!accept('(')) return () => lookUp(variables, token);
    const operands = tokens[0] === ')' ? [] : [sum()];
    while (accept(',')) operands.push(sum());
    return closed(() => call(token, operands));
  }

  const compute = sum();
  return tokens.length > 0 ? unexpected() : compute();
}

function binary(operator, left, right) {
  return () => OPERATORS[operator](left(), right());
}

function lookUp(table, name) {
  if (!Object.hasOwn(table, name)) throw new ReferenceError(`${name} is not defined`);
  return table[name];
}

function call(name, operands) {
  const { most, apply } = lookUp(FUNCTIONS, name);
  if (operands.length === 0 || operands.length > most) throw new TypeError(`Wrong number of arguments for ${name}`);
  return apply(...operands.map((operand) => operand()));
}

function divisor(value) {
  if (value === 0) throw new RangeError('Division by zero');
  return value;
}

function squareRoot(value) {
  if (value < 0) throw new RangeError('Root of a negative number');
  return Math.sqrt(value);
}
