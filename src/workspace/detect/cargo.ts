import type { Commands, Ecosystem, Project } from './types.ts';

async function detect({ top, text }: Project): Promise<Commands | undefined> {
  const manifest = await text('Cargo.toml');
  if (manifest === undefined) return undefined;
  const lock = await text('Cargo.lock');
  const holdsMembers = /^\s*\[workspace[\].]/m.test(manifest);
  // Unlike nextest, `cargo test` runs the examples in the documentation too.
  const test = holdsMembers ? 'cargo test --workspace' : 'cargo test';
  if (lock !== undefined) {
    const fetches = /^source = /m.test(lock) && !top.has('vendor');
    return { kind: 'cargo', setup: fetches ? 'cargo fetch' : undefined, test, evidence: 'Cargo.lock', holdsMembers };
  }
  // Cargo writes a lock file whatever it is told. Written by setup, the file is no part of any patch.
  return { kind: 'cargo', setup: 'cargo fetch', test, evidence: 'Cargo.toml', holdsMembers };
}

export const cargo: Ecosystem = {
  sources: /\.rs$/,
  programs: /^cargo$/,
  dependencyFiles: /(^|\/)Cargo\.(toml|lock)$/,
  detect,
};
