export function evaluate() {
  throw new Error('Not implemented');
}
