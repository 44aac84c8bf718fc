/** Matches paths as a .gitignore would: a name without a slash at any depth, a folder with all below it, `!` to undo. */
export async function globMatcher(globs: readonly string[]): Promise<(path: string) => boolean> {
  if (globs.length === 0) return () => false;
  const { default: picomatch } = await import('picomatch');
  const patterns = globs.map((written) => {
    const glob = written.replace(/^!/, '').replace(/(?<=.)\/+$/, '');
    const anchored = glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`;
    const forms = glob === '.' || anchored === '' ? ['**'] : [anchored, `${anchored}/**`];
    return { negated: written.startsWith('!'), matches: picomatch(forms, { dot: true }) };
  });
  const byDefault = patterns.every(({ negated }) => negated);
  return (path) => {
    const last = patterns.findLast(({ matches }) => matches(path));
    return last === undefined ? byDefault : !last.negated;
  };
}
