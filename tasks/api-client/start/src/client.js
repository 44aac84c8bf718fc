export class ApiError extends Error {}

export function createClient() {
  throw new Error('Not implemented');
}
