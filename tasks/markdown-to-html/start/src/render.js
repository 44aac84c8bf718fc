export function render() {
  throw new Error('Not implemented');
}
