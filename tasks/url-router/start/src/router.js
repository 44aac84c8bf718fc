export class Router {}

export function buildPath() {
  throw new Error('Not implemented');
}
