export function createServer() {
  throw new Error('Not implemented');
}
