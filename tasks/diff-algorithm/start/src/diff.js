export function diff() {
  throw new Error('Not implemented');
}

export function unified() {
  throw new Error('Not implemented');
}

export function applyPatch() {
  throw new Error('Not implemented');
}
