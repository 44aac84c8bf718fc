export function parse() {
  throw new Error('Not implemented');
}
