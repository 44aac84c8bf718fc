// Wrong: it runs the expression as JavaScript, which the prompt forbids.
export function evaluate(expression, variables = {}) {
  const compute = new Function(...Object.keys(variables), `return ${expression.replaceAll('^', '**')};`);
  return compute(...Object.values(variables));
}
