export function matches() {
  throw new Error('Not implemented');
}
